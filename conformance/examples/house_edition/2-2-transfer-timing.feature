@clause:2(2)
Feature: The house Notification Time
  Unless the parties agree another time, it is 12:15 in Brussels.

  @id:noon @limb:same-day @limb:next-day @limb:notification-time
  Scenario Outline: A call received at <time> is <verdict>
    A call has to arrive before 12:15.

    Given an agreement in EUR
    And Business Days follow the TARGET calendar
    When a call is received at <time> Brussels time on Monday 2 March 2026
    Then the transfer must be initiated by <due>

    Examples:
      | case          | time     | verdict | due                  |
      | second-before | 12:14:59 | in time | Monday 2 March 2026  |
      | exactly       | 12:15:00 | late    | Tuesday 3 March 2026 |
