@clause:2(2)
Feature: Transfer: by when
  A call received on a Business Day at or before 11:00 in Prague is met that day.
  Any other is met by the second Business Day after it is received. There are two readings of a
  call that arrives on a closed day, and no system is failed on one that comes after business hours.

  Background:
    Given an agreement in CZK

  @id:in-time @limb:same-day
  Scenario Outline: A call at <received> is in time to be met on <due>
    <why>

    Given Business Days follow the CZ calendar
    When a call is received at <received>
    Then the transfer is due by <due>

    Examples:
      | case               | received                                     | due                    | why                                                             |
      | morning            | 09:00 Prague time on Monday 2 March 2026     | Monday 2 March 2026    | A morning call is met that day, not the next.                   |
      | second-before      | 10:59:59 Prague time on Monday 2 March 2026  | Monday 2 March 2026    | One second is left.                                             |
      | eleven-sharp       | 11:00:00 Prague time on Monday 2 March 2026  | Monday 2 March 2026    | The cut-off includes 11:00 itself.                              |
      | midnight           | 00:00:00 Prague time on Tuesday 3 March 2026 | Tuesday 3 March 2026   | Midnight belongs to the day that it begins.                     |
      | eve-of-easter      | 10:00 Prague time on Thursday 2 April 2026   | Thursday 2 April 2026  | The holidays that follow give no more time.                     |
      | winter-utc         | 10:00:00 UTC on Monday 2 March 2026          | Monday 2 March 2026    | In winter that is 11:00 in Prague.                              |
      | summer-utc         | 09:00:00 UTC on Wednesday 15 July 2026       | Wednesday 15 July 2026 | In summer that is 11:00 in Prague.                              |
      | tokyo-evening      | 18:30 Tokyo time on Monday 2 March 2026      | Monday 2 March 2026    | It is only 10:30 in Prague.                                     |
      | new-york-sunday    | 19:00 New York time on Sunday 1 March 2026   | Monday 2 March 2026    | It is already 01:00 on Monday in Prague.                        |
      | new-york-march-gap | 06:00 New York time on Tuesday 10 March 2026 | Tuesday 10 March 2026  | Only New York has changed its clocks, so it is 11:00 in Prague. |
      | after-summer-time  | 09:30 UTC on Monday 26 October 2026          | Monday 26 October 2026 | Summer time ended the day before, so it is 10:30 in Prague.     |

  @id:late @limb:second-business-day
  Scenario Outline: A call at <received> is late and is met by <due>
    <why>

    Given Business Days follow the CZ calendar
    When a call is received at <received>
    Then the transfer is due by <due>

    Examples:
      | case               | received                                        | due                      | why                                                            |
      | second-after       | 11:00:01 Prague time on Monday 2 March 2026     | Wednesday 4 March 2026   | One second late moves the transfer by two Business Days.       |
      | before-noon        | 11:30 Prague time on Tuesday 3 March 2026       | Thursday 5 March 2026    | The cut-off is 11:00, not noon.                                |
      | thursday           | 15:00 Prague time on Thursday 5 March 2026      | Monday 9 March 2026      | Friday is the first Business Day and Monday the second.        |
      | friday             | 15:00 Prague time on Friday 6 March 2026        | Tuesday 10 March 2026    | Monday is the first Business Day and Tuesday the second.       |
      | easter             | 14:00 Prague time on Thursday 2 April 2026      | Wednesday 8 April 2026   | Good Friday and Easter Monday are not counted.                 |
      | czech-holiday      | 14:00 Prague time on Monday 26 October 2026     | Thursday 29 October 2026 | 28 October is a Czech holiday, though TARGET is open.          |
      | christmas          | 14:00 Prague time on Tuesday 22 December 2026   | Monday 28 December 2026  | The Czech holidays run from 24 to 26 December.                 |
      | year-end           | 14:00 Prague time on Wednesday 30 December 2026 | Monday 4 January 2027    | 31 December is counted and 1 January is not.                   |
      | london             | 10:30 London time on Monday 2 March 2026        | Wednesday 4 March 2026   | It is already 11:30 in Prague.                                 |
      | summer-time-begins | 09:00:01 UTC on Monday 30 March 2026            | Wednesday 1 April 2026   | Summer time began the day before, so it is 11:00:01 in Prague. |
      | new-york-winter    | 06:00 New York time on Tuesday 3 March 2026     | Thursday 5 March 2026    | Both cities are on winter time, so it is noon in Prague.       |
      | tokyo-morning      | 00:15 Tokyo time on Tuesday 3 March 2026        | Wednesday 4 March 2026   | It is still 16:15 on Monday in Prague.                         |

  @id:after-hours @limb:second-business-day @open:call-after-hours
  Scenario: The reference has a call that comes late on Monday night met by Wednesday
    It comes after 11:00 on a Business Day, so Tuesday and Wednesday are counted. A system that
    takes it as received when business opens on Tuesday has it met on Tuesday, and is not failed.

    Given Business Days follow the CZ calendar
    When a call is received at 23:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Wednesday 4 March 2026

  @id:closed-day @limb:second-business-day @reading:closed-day-call
  Scenario Outline: A call at <received>, a closed day, is met by <due> or at the next opening
    <why>

    Given Business Days follow the CZ calendar
    When a call is received at <received>
    Then on the "second-day" reading, the transfer is due by <due>
    But on the "next-opening" reading, the transfer is due by <opening>

    Examples:
      | case             | received                                      | due                       | opening                    | why                                                              |
      | saturday-morning | 09:00 Prague time on Saturday 7 March 2026    | Tuesday 10 March 2026     | Monday 9 March 2026        | An early hour does not help. Tuesday is the second open day.     |
      | sunday-evening   | 20:00 Prague time on Sunday 8 March 2026      | Tuesday 10 March 2026     | Monday 9 March 2026        | The count runs from Sunday, so Monday is the first open day.     |
      | holiday-morning  | 09:00 Prague time on Tuesday 17 November 2026 | Thursday 19 November 2026 | Wednesday 18 November 2026 | 17 November is a Czech holiday, so nothing is due on that day.   |

  @id:target-calendar @limb:same-day
  Scenario: A Czech holiday is open where the parties follow TARGET alone
    17 November is then a Business Day, and a call at 09:00 is met on it.

    Given Business Days follow the TARGET calendar
    When a call is received at 09:00 Prague time on Tuesday 17 November 2026
    Then the transfer is due by Tuesday 17 November 2026

  @id:two-calendars @limb:second-business-day
  Scenario: A day closed in either of two calendars is not counted
    TARGET is open on 8 May, but it is a Czech holiday. Thursday and Monday are the two Business Days.

    Given Business Days follow the TARGET and CZ calendars
    When a call is received at 14:00 Prague time on Wednesday 6 May 2026
    Then the transfer is due by Monday 11 May 2026

  @id:two-calendars-summer @limb:second-business-day
  Scenario: A summer call is late by Prague's clock, and a Czech holiday follows
    09:30 UTC is 11:30 in Prague in July. TARGET is open on Monday 6 July, but it is a Czech holiday,
    so the two Business Days are Tuesday and Wednesday.

    Given Business Days follow the TARGET and CZ calendars
    When a call is received at 09:30 UTC on Friday 3 July 2026
    Then the transfer is due by Wednesday 8 July 2026

  @id:two-calendars-target-closed @limb:second-business-day
  Scenario: A day on which only TARGET is closed is not counted either
    Good Friday was a Czech working day until 2016, but TARGET was closed. Thursday and Tuesday are the two Business Days.

    Given Business Days follow the TARGET and CZ calendars
    When a call is received at 14:00 Prague time on Wednesday 1 April 2015
    Then the transfer is due by Tuesday 7 April 2015

  @id:agreed-holiday @limb:second-business-day
  Scenario: An agreed holiday is not counted
    With Tuesday closed by agreement, the two Business Days are Wednesday and Thursday.

    Given Business Days follow the CZ calendar
    And the parties also treat Tuesday 3 March 2026 as a holiday
    When a call is received at 14:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Thursday 5 March 2026

  @id:agreed-holidays-after-easter @limb:second-business-day
  Scenario: Every agreed holiday is added to those of the calendar
    Good Friday and Easter Monday are Czech holidays, and the parties have closed Tuesday and
    Wednesday too. The two Business Days are Thursday and Friday.

    Given Business Days follow the CZ calendar
    And the parties also treat 7 April 2026 and 8 April 2026 as holidays
    When a call is received at 15:00 Prague time on Thursday 2 April 2026
    Then the transfer is due by Friday 10 April 2026

  @id:received-on-agreed-holiday @limb:second-business-day @reading:closed-day-call
  Scenario: A morning call on an agreed holiday is not received on a Business Day
    Monday is closed by agreement, so the early hour does not help. The two Business Days are
    Tuesday and Wednesday. If the call counts as received when Tuesday opens, it is met that day.

    Given Business Days follow the CZ calendar
    And the parties also treat Monday 2 March 2026 as a holiday
    When a call is received at 09:00 Prague time on Monday 2 March 2026
    Then on the "second-day" reading, the transfer is due by Wednesday 4 March 2026
    But on the "next-opening" reading, the transfer is due by Tuesday 3 March 2026

  @id:half-hour-zone @limb:same-day
  Scenario: A call timed in India is in time by a quarter of an hour
    India is four and a half hours ahead of Prague in winter, so 15:15 there is 10:45 in Prague.

    Given Business Days follow the CZ calendar
    When a call is received at 15:15 UTC+05:30 on Monday 2 March 2026
    Then the transfer is due by Monday 2 March 2026
