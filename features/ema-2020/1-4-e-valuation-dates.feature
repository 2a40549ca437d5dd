@clause:1(4)
Feature: Valuation Dates
  The exposure is worked out for the agreed days, or else for every Business Day, on values at
  that day's close of business.

  Background:
    Given an agreement in EUR
    And the exposure is in favour of Party A

  @id:business-day @limb:default-valuation-dates @limb:close-of-business
  Scenario Outline: With no dates agreed, <day> is a Valuation Date
    TARGET is open on <why>. Values are those at the close of that same day.

    Given Business Days follow the TARGET calendar
    When the duties for <day> are determined
    Then that day is a Valuation Date
    And values are taken as of the close of business on <day>

    Examples:
      | case            | day                  | why                    |
      | weekday         | Monday 9 March 2026  | an ordinary weekday    |
      | belgian-holiday | Tuesday 21 July 2026 | Belgium's national day |

  @id:closed-day @limb:default-valuation-dates
  Scenario Outline: With no dates agreed, <day> is not a Valuation Date
    It is <why>, so it is not a Business Day.

    Given Business Days follow the <calendars>
    When the duties for <day> are determined
    Then that day is not a Valuation Date

    Examples:
      | case            | day                   | calendars               | why                                   |
      | saturday        | Saturday 7 March 2026 | TARGET calendar         | a weekend day                         |
      | good-friday     | Friday 3 April 2026   | TARGET calendar         | Good Friday                           |
      | second-calendar | Friday 8 May 2026     | TARGET and CZ calendars | a holiday in one of the two calendars |

  @id:agreed-date @limb:agreed-valuation-dates @limb:close-of-business
  Scenario: An agreed day is a Valuation Date
    The parties value on two Wednesdays, and this is the second.

    Given Business Days follow the TARGET calendar
    And the agreed Valuation Dates are 4 March 2026 and 11 March 2026
    When the duties for Wednesday 11 March 2026 are determined
    Then that day is a Valuation Date
    And values are taken as of the close of business on Wednesday 11 March 2026

  @id:not-an-agreed-date @limb:agreed-valuation-dates
  Scenario: Agreed dates displace the other Business Days
    Thursday is a Business Day but is not on the list, so there is no figure to notify.

    Given Business Days follow the TARGET calendar
    And the agreed Valuation Dates are 4 March 2026 and 11 March 2026
    When the duties for Thursday 5 March 2026 are determined
    Then that day is not a Valuation Date
    And the figure must be notified to nobody

  @id:between-month-ends @limb:agreed-valuation-dates
  Scenario: Parties that value at month ends do not value in between
    Wednesday 15 April is a Business Day, but the parties have chosen only the two month ends.

    Given Business Days follow the TARGET calendar
    And the agreed Valuation Dates are 31 March 2026 and 30 April 2026
    When the duties for Wednesday 15 April 2026 are determined
    Then that day is not a Valuation Date

  @id:agreed-closed-day @limb:agreed-valuation-dates @open:closed-valuation-date
  Scenario: The reference keeps an agreed day that is not a Business Day
    The parties chose the last day of May, a Sunday, and the reference takes that day as it stands.
    The General Provisions or the law may move it, so a system that does so is not failed.

    Given Business Days follow the TARGET calendar
    And the agreed Valuation Date is 31 May 2026
    When the duties for Sunday 31 May 2026 are determined
    Then that day is a Valuation Date
