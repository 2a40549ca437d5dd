@clause:2(2)
Feature: Special Provisions: days to transfer, and the cut-off
  The parties can agree how many Business Days a transfer may take, for cash and for securities. A
  call that misses the cut-off then counts as received on the next Business Day. They can also put
  the cut-off at any time in any zone.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:agreed-days-in-time @limb:same-day
  Scenario: Cash and securities each have their own number of days
    The call is in time on Monday. One Business Day later is Tuesday, and three is Thursday.

    Given the Business Days allowed for a transfer are 1 for cash and 3 for securities
    When a call is received at 10:00 Brussels time on Monday 2 March 2026
    Then cash is due by Tuesday 3 March 2026
    And securities are due by Thursday 5 March 2026

  @id:agreed-days-late @limb:next-day
  Scenario: A late call is counted from the next Business Day
    The call counts as received on Tuesday. Cash is due that same day, and securities two
    Business Days later.

    Given the Business Days allowed for a transfer are 0 for cash and 2 for securities
    When a call is received at 16:00 Brussels time on Monday 2 March 2026
    Then cash is due by Tuesday 3 March 2026
    And securities are due by Thursday 5 March 2026

  @id:agreed-days-over-easter @limb:same-day
  Scenario: Only Business Days are counted
    Good Friday and Easter Monday are closed. The first Business Day after Thursday is Tuesday,
    and the third is Thursday.

    Given the Business Days allowed for a transfer are 1 for cash and 3 for securities
    When a call is received at 10:00 Brussels time on Thursday 2 April 2026
    Then cash is due by Tuesday 7 April 2026
    And securities are due by Thursday 9 April 2026

  @id:agreed-cut-off-in-time @limb:same-day @limb:notification-time
  Scenario: A call before the agreed cut-off is in time
    08:59 in New York is 14:59 in Brussels, long after noon. But it is before the agreed cut-off,
    so the call is in time and is due that day.

    Given the cut-off for a call is 09:00 in "America/New_York"
    When a call is received at 08:59 New York time on Monday 2 March 2026
    Then the transfer is due by Monday 2 March 2026

  @id:agreed-cut-off-summer-time @limb:next-day @limb:notification-time
  Scenario: The agreed zone keeps its own summer time
    New York is already on summer time, so 13:30 UTC is 09:30 there. The call is late, and is
    due on the next Business Day.

    Given the cut-off for a call is 09:00 in "America/New_York"
    When a call is received at 13:30 UTC on Monday 16 March 2026
    Then the transfer is due by Tuesday 17 March 2026

  @id:agreed-cut-off-day @limb:same-day @limb:notification-time
  Scenario: The agreed zone decides the day of receipt
    22:30 UTC on Monday is 07:30 on Tuesday in Tokyo. The call is in time on Tuesday, which
    makes it due that day.

    Given the cut-off for a call is 09:00 in "Asia/Tokyo"
    When a call is received at 22:30 UTC on Monday 2 March 2026
    Then the transfer is due by Tuesday 3 March 2026

  @id:agreed-cut-off-sharp @limb:next-day @limb:notification-time
  Scenario: A call on the stroke of the agreed cut-off is late
    A call has to come before the agreed cut-off, just as it would have to come before noon. This
    one is therefore due on the next Business Day.

    Given the cut-off for a call is 09:00 in "America/New_York"
    When a call is received at 09:00 New York time on Monday 2 March 2026
    Then the transfer is due by Tuesday 3 March 2026
