@clause:2(2)
Feature: Special Provisions: days to transfer, and the cut-off
  The parties can agree how many Business Days a transfer may take, for cash and for securities. A
  call that misses the cut-off then counts as received on the next Business Day. They can also put
  the cut-off at any time in any zone.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:agreed-days-in-time @limb:agreed-transfer-date
  Scenario: Cash and securities each have their own number of days
    The call is in time on Monday. One Business Day later is Tuesday, and three is Thursday.

    Given the Business Days allowed for a transfer are 1 for cash and 3 for securities
    When a call is received at 10:00 Prague time on Monday 2 March 2026
    Then cash is due by Tuesday 3 March 2026
    And securities are due by Thursday 5 March 2026

  @id:agreed-days-late @limb:agreed-transfer-date
  Scenario: A late call is counted from the next Business Day
    The call counts as received on Tuesday. Cash is due that same day, and securities two
    Business Days later.

    Given the Business Days allowed for a transfer are 0 for cash and 2 for securities
    When a call is received at 16:00 Prague time on Monday 2 March 2026
    Then cash is due by Tuesday 3 March 2026
    And securities are due by Thursday 5 March 2026

  @id:agreed-days-over-easter @limb:agreed-transfer-date
  Scenario: Only Business Days are counted
    Good Friday and Easter Monday are closed. The first Business Day after Thursday is Tuesday,
    and the third is Thursday.

    Given the Business Days allowed for a transfer are 1 for cash and 3 for securities
    When a call is received at 10:00 Prague time on Thursday 2 April 2026
    Then cash is due by Tuesday 7 April 2026
    And securities are due by Thursday 9 April 2026

  @id:agreed-cut-off-in-time @limb:next-business-day
  Scenario: A call before the agreed cut-off is in time
    08:59 in New York is 14:59 in Central Europe, long after the annex's own cut-off. The call
    is in time, which gives it until the next Business Day.

    Given the cut-off for a call is 09:00 in "America/New_York"
    When a call is received at 08:59 New York time on Monday 2 March 2026
    Then the transfer is due by Tuesday 3 March 2026

  @id:agreed-cut-off-summer-time @limb:second-business-day
  Scenario: The agreed zone keeps its own summer time
    New York is already on summer time, so 13:30 UTC is 09:30 there. The call is late, and is
    due on the second Business Day.

    Given the cut-off for a call is 09:00 in "America/New_York"
    When a call is received at 13:30 UTC on Monday 16 March 2026
    Then the transfer is due by Wednesday 18 March 2026

  @id:agreed-cut-off-day @limb:next-business-day
  Scenario: The agreed zone decides the day of receipt
    22:30 UTC on Monday is 07:30 on Tuesday in Tokyo. The call is in time on Tuesday, which
    gives it until the next Business Day.

    Given the cut-off for a call is 09:00 in "Asia/Tokyo"
    When a call is received at 22:30 UTC on Monday 2 March 2026
    Then the transfer is due by Wednesday 4 March 2026

  @id:agreed-cut-off-sharp @limb:next-business-day @reading:eleven-sharp
  Scenario: A call at the agreed cut-off itself is treated as one at the annex's own
    The call arrives at exactly 09:00. If a call at 11:00 sharp is in time under the annex, so is
    this one, and it is met on Tuesday. Otherwise it is late, and is met on Wednesday.

    Given the cut-off for a call is 09:00 in "America/New_York"
    When a call is received at 09:00 New York time on Monday 2 March 2026
    Then on the "in-time" reading, the transfer is due by Tuesday 3 March 2026
    And on the "late" reading, the transfer is due by Wednesday 4 March 2026

  @id:agreed-day-moved @limb:agreed-transfer-date
  Scenario: A business-day convention moves the day agreed for a transfer
    The agreed day is a Saturday, so the transfer is due on Monday.

    Given a date that falls on a closed day moves to the next Business Day
    And the parties have agreed on Saturday 7 March 2026 for the transfer
    When a call is received at 10:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Monday 9 March 2026
