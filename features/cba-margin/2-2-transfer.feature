@clause:2(2)
Feature: The transfer and its deadline
  The Provider must deliver at least the amount called. Unless a day is agreed, a call received
  by 11:00 Prague time on a Business Day is met on the next Business Day, and any other call on
  the second Business Day after receipt.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:more-than-called @limb:duty-to-transfer
  Scenario: A delivery may be more than the call
    The call sets a minimum, so 2,000,000.01 meets a call for 2,000,000.

    Given Party A has called for CZK 2,000,000
    And the other party offers CZK 2,000,000.01 in cash
    When the delivery is checked
    Then the delivery is enough
    And the delivery is acceptable

  @id:one-haler-short @limb:duty-to-transfer
  Scenario: A delivery that is one haléř short does not meet the call
    1,999,999.99 is 0.01 less than the 2,000,000 called.

    Given Party B has called for CZK 2,000,000
    And the other party offers CZK 1,999,999.99 in cash
    When the delivery is checked
    Then the delivery is eligible
    And the delivery falls short by CZK 0.01
    And the delivery is not acceptable

  @id:securities-at-market-value @limb:duty-to-transfer @limb:cover @reading:delivery-measure
  Scenario: Securities reach the call only before their Valuation Percentage
    The bonds have a Market Value of 2,000,000, the amount called. At 90% they count for
    1,800,000.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 10,000
    And Party A has called for CZK 2,000,000
    And the other party offers 200 of "Vltava bond"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 2,000,000
    And it is worth CZK 1,800,000 after Valuation Percentages
    And on the "margin-value" reading, the delivery falls short by CZK 200,000
    And on the "margin-value" reading, the delivery is not acceptable
    But on the "market-value" reading, the delivery is enough
    And on the "market-value" reading, the delivery is acceptable

  @id:short-on-either-measure @limb:duty-to-transfer @limb:cover @reading:delivery-measure
  Scenario: The size of a shortfall depends on the measure
    EUR 80,000 is 2,000,000 at 25, and 1,900,000 at 95%. The call is for 2,500,000.

    Given cash in EUR is eligible at a Valuation Percentage of 95%
    And EUR 1 is worth CZK 25
    And Party B has called for CZK 2,500,000
    And the other party offers EUR 80,000 in cash
    When the delivery is checked
    Then the delivery is not acceptable
    And on the "margin-value" reading, the delivery falls short by CZK 600,000
    But on the "market-value" reading, the delivery falls short by CZK 500,000

  @id:in-time @limb:next-business-day
  Scenario Outline: A call received <when> is met on the next Business Day
    <why>

    When a call is received at <received>
    Then the transfer is due by <due>

    Examples:
      | case             | when                                               | received                                        | due                      | why                                                                       |
      | morning          | in the morning                                     | 09:00 Prague time on Monday 2 March 2026        | Tuesday 3 March 2026     | Nothing is due on the day of the call itself.                             |
      | second-before    | a second before 11:00                              | 10:59:59 Prague time on Monday 2 March 2026     | Tuesday 3 March 2026     | The cut-off has not yet passed.                                           |
      | friday           | on a Friday morning                                | 10:00 Prague time on Friday 6 March 2026        | Monday 9 March 2026      | The weekend is skipped.                                                   |
      | before-easter    | on the morning before Good Friday                  | 10:00 Prague time on Thursday 2 April 2026      | Tuesday 7 April 2026     | Good Friday and Easter Monday are both Czech public holidays.             |
      | czech-holiday    | on the morning before a Czech holiday              | 10:00 Prague time on Tuesday 27 October 2026    | Thursday 29 October 2026 | Prague is closed on 28 October, although TARGET is open.                  |
      | before-christmas | on the morning of 23 December                      | 10:00 Prague time on Wednesday 23 December 2026 | Monday 28 December 2026  | Christmas Eve is a Czech public holiday, as are the two days after it.    |
      | winter-utc       | at 09:30 UTC in winter                             | 09:30 UTC on Friday 27 March 2026               | Monday 30 March 2026     | It is 10:30 in Prague.                                                    |
      | tokyo-evening    | on a Tokyo evening                                 | 18:30 Tokyo time on Monday 2 March 2026         | Tuesday 3 March 2026     | It is only 10:30 in Prague.                                               |
      | new-york-clocks  | after New York's clocks change and before Prague's | 05:30 New York time on Monday 16 March 2026     | Tuesday 17 March 2026    | The gap is five hours that week instead of six, so it is 10:30 in Prague. |
      | new-york-evening | on the previous evening in New York                | 20:00 New York time on Monday 2 March 2026      | Wednesday 4 March 2026   | In Prague it is already 02:00 on Tuesday, which is the day of receipt.    |

  @id:late @limb:second-business-day
  Scenario Outline: A call received <when> is met on the second Business Day
    <why>

    When a call is received at <received>
    Then the transfer is due by <due>

    Examples:
      | case             | when                                | received                                        | due                       | why                                                                             |
      | second-after     | a second after 11:00                | 11:00:01 Prague time on Monday 2 March 2026     | Wednesday 4 March 2026    | Seconds count, and the cut-off is 11:00 and not noon.                           |
      | thursday         | on a Thursday afternoon             | 15:00 Prague time on Thursday 5 March 2026      | Monday 9 March 2026       | Friday is the first Business Day after it, and Monday the second.               |
      | friday           | on a Friday afternoon               | 15:00 Prague time on Friday 6 March 2026        | Tuesday 10 March 2026     | Monday is the first Business Day after it, and Tuesday the second.              |
      | saturday-morning | on a Saturday morning               | 09:00 Prague time on Saturday 7 March 2026      | Tuesday 10 March 2026     | It is before 11:00, but not on a Business Day. Monday is the first.             |
      | sunday-evening   | on a Sunday evening                 | 20:00 Prague time on Sunday 8 March 2026        | Tuesday 10 March 2026     | No further day is added for being both late and on a closed day.                |
      | on-a-holiday     | on the morning of a Czech holiday   | 09:00 Prague time on Tuesday 17 November 2026   | Thursday 19 November 2026 | The day of receipt is not a Business Day. Wednesday is the first.               |
      | holiday-between  | with a holiday between the two days | 15:00 Prague time on Wednesday 6 May 2026       | Monday 11 May 2026        | Thursday is the first Business Day, and Friday 8 May is a Czech public holiday. |
      | year-end         | on the afternoon of 30 December     | 15:00 Prague time on Wednesday 30 December 2026 | Monday 4 January 2027     | New Year's Eve is the first Business Day. A holiday and a weekend follow.       |
      | summer-utc       | at 09:30 UTC in summer              | 09:30 UTC on Monday 30 March 2026               | Wednesday 1 April 2026    | Summer time began the day before, so it is 11:30 in Prague.                     |
      | london-morning   | at 10:30 in London                  | 10:30 London time on Monday 2 March 2026        | Wednesday 4 March 2026    | It is already 11:30 in Prague.                                                  |
      | tokyo-next-day   | early the next day in Tokyo         | 07:00 Tokyo time on Tuesday 3 March 2026        | Wednesday 4 March 2026    | In Prague it is still 23:00 on Monday, which is the day of receipt.             |

  @id:eleven-exactly @limb:next-business-day @limb:second-business-day @reading:eleven-sharp
  Scenario: A call is received at exactly 11:00
    The Czech words can include or exclude 11:00:00 itself. One Business Day turns on it.

    When a call is received at 11:00:00 Prague time on Monday 2 March 2026
    Then on the "in-time" reading, the transfer is due by Tuesday 3 March 2026
    But on the "late" reading, the transfer is due by Wednesday 4 March 2026

  @id:eleven-exactly-in-summer @limb:next-business-day @limb:second-business-day @reading:eleven-sharp
  Scenario: A call is received at exactly 11:00 on a Thursday in summer
    09:00 UTC is 11:00 in Prague. The transfer falls either before or after the weekend.

    When a call is received at 09:00:00 UTC on Thursday 11 June 2026
    Then on the "in-time" reading, the transfer is due by Friday 12 June 2026
    But on the "late" reading, the transfer is due by Monday 15 June 2026

  @id:extra-holiday @limb:next-business-day
  Scenario: A holiday that the parties add is skipped
    Tuesday is closed by agreement, so the next Business Day is Wednesday.

    Given the parties also treat 3 March 2026 as a holiday
    When a call is received at 10:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Wednesday 4 March 2026

  @id:two-calendars-prague-closed @limb:next-business-day
  Scenario: With two calendars, a day on which only Prague is closed is skipped
    TARGET is open on Monday 28 September, but it is a Czech public holiday.

    Given Business Days follow the TARGET and CZ calendars
    When a call is received at 10:00 Prague time on Friday 25 September 2026
    Then the transfer is due by Tuesday 29 September 2026

  @id:two-calendars-target-closed @limb:next-business-day
  Scenario: With two calendars, a day on which only TARGET is closed is skipped
    Good Friday was not yet a Czech public holiday in 2015, but TARGET was closed. Both were
    closed on Easter Monday.

    Given Business Days follow the TARGET and CZ calendars
    When a call is received at 10:00 Prague time on Thursday 2 April 2015
    Then the transfer is due by Tuesday 7 April 2015

  @id:target-alone @limb:next-business-day
  Scenario: A Czech holiday is a Business Day if the parties use TARGET alone
    The annex does not fix the calendar, and TARGET is open on 28 October.

    Given Business Days follow the TARGET calendar
    When a call is received at 10:00 Prague time on Tuesday 27 October 2026
    Then the transfer is due by Wednesday 28 October 2026

  @id:agreed-later-day @limb:agreed-transfer-date
  Scenario: An agreed day replaces the next Business Day
    The call would have been due on Tuesday, but the parties agreed on Friday.

    Given the parties have agreed on Friday 6 March 2026 for the transfer
    When a call is received at 09:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Friday 6 March 2026

  @id:agreed-earlier-day @limb:agreed-transfer-date
  Scenario: An agreed day holds even for a late call
    The 11:00 cut-off belongs to the default rule only. The parties agreed on Monday itself.

    Given the parties have agreed on Monday 2 March 2026 for the transfer
    When a call is received at 14:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Monday 2 March 2026

  @id:summer-lunchtime @limb:second-business-day
  Scenario: A call at lunchtime in a Prague summer is late, though it is not yet 11:00 UTC
    10:30 UTC is 12:30 in Prague. Thursday is the first Business Day after receipt, and Friday the
    second.

    When a call is received at 10:30 UTC on Wednesday 10 June 2026
    Then the transfer is due by Friday 12 June 2026

  @id:agreed-holidays-after-easter @limb:second-business-day
  Scenario: Every agreed holiday is added to those of the calendar
    Good Friday and Easter Monday are Czech holidays, and the parties have closed Tuesday and
    Wednesday too. The two Business Days are Thursday and Friday.

    Given the parties also treat 7 April 2026 and 8 April 2026 as holidays
    When a call is received at 15:00 Prague time on Thursday 2 April 2026
    Then the transfer is due by Friday 10 April 2026

  @id:received-on-agreed-holiday @limb:second-business-day
  Scenario: A morning call on an agreed holiday is not received on a Business Day
    Monday is closed by agreement, so the early hour does not help. The two Business Days are
    Tuesday and Wednesday.

    Given the parties also treat Monday 2 March 2026 as a holiday
    When a call is received at 09:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Wednesday 4 March 2026

  @id:half-hour-zone @limb:next-business-day
  Scenario: A call timed in India is in time by a quarter of an hour
    India is four and a half hours ahead of Prague in winter, so 15:15 there is 10:45 in Prague.

    When a call is received at 15:15 UTC+05:30 on Monday 2 March 2026
    Then the transfer is due by Tuesday 3 March 2026

  @id:after-prague-midnight @limb:next-business-day
  Scenario: The day of receipt begins at midnight in Prague
    23:30 UTC on Monday is 00:30 on Tuesday in Prague. The call is in time on Tuesday, and is met
    the day after.

    When a call is received at 23:30 UTC on Monday 2 March 2026
    Then the transfer is due by Wednesday 4 March 2026

  @id:new-york-dawn @limb:second-business-day
  Scenario: A call at dawn in New York is already late in Prague
    New York is six hours behind, so 06:00 there is noon in Prague. The two Business Days are
    Tuesday and Wednesday.

    When a call is received at 06:00 New York time on Monday 2 March 2026
    Then the transfer is due by Wednesday 4 March 2026

  @id:half-a-minute-late @limb:second-business-day
  Scenario: A call that is half a minute late on a Thursday is met after the weekend
    11:00:30 is after 11:00. Friday is the first Business Day after receipt, and Monday the second.

    When a call is received at 11:00:30 Prague time on Thursday 5 March 2026
    Then the transfer is due by Monday 9 March 2026

  @id:last-week-of-summer-time @limb:second-business-day
  Scenario: Prague keeps summer time until the last Sunday of October
    09:45 UTC is still 11:45 in Prague, so the call is late. The two Business Days are Wednesday and
    Thursday.

    When a call is received at 09:45 UTC on Tuesday 20 October 2026
    Then the transfer is due by Thursday 22 October 2026

  @id:two-calendars-late-call @limb:second-business-day
  Scenario: With two calendars, both of the two days must be open in each
    TARGET is open on Tuesday 17 November, but Prague is not. The two Business Days after Monday are
    Wednesday and Thursday.

    Given Business Days follow the TARGET and CZ calendars
    When a call is received at 15:00 Prague time on Monday 16 November 2026
    Then the transfer is due by Thursday 19 November 2026
