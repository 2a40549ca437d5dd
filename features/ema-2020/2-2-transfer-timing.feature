@clause:2(2)
Feature: Transfer Timing
  A call received on a Business Day before the Notification Time is acted on that day. Any other
  call is acted on by the next Business Day.

  Background:
    Given an agreement in EUR

  @id:noon @limb:same-day @limb:next-day @limb:notification-time
  Scenario Outline: A call received at <time> is <verdict>
    With no other time agreed, a call has to arrive before noon in Brussels. This one arrives
    <why>.

    Given Business Days follow the TARGET calendar
    When a call is received at <time> Brussels time on Monday 2 March 2026
    Then the transfer must be initiated by <due>

    Examples:
      | case          | time     | verdict | due                  | why                             |
      | morning       | 09:00    | in time | Monday 2 March 2026  | three hours earlier             |
      | second-before | 11:59:59 | in time | Monday 2 March 2026  | with a second to spare          |
      | exactly       | 12:00:00 | late    | Tuesday 3 March 2026 | at noon, which is not before it |
      | second-after  | 12:00:01 | late    | Tuesday 3 March 2026 | a second after noon             |
      | end-of-day    | 23:59:59 | late    | Tuesday 3 March 2026 | in the last second of Monday    |

  @id:agreed-time @limb:notification-time
  Scenario Outline: With a Notification Time of <agreed>, a call at <time> is <verdict>
    The agreed time takes the place of noon. The call arrives <why>.

    Given Business Days follow the TARGET calendar
    And a Notification Time of <agreed> Brussels time
    When a call is received at <time> Brussels time on Monday 2 March 2026
    Then the transfer must be initiated by <due>

    Examples:
      | case           | agreed | time     | verdict | due                  | why                          |
      | later-before   | 14:30  | 14:29:59 | in time | Monday 2 March 2026  | a second before it           |
      | later-exactly  | 14:30  | 14:30:00 | late    | Tuesday 3 March 2026 | on the stroke of it          |
      | earlier-before | 10:00  | 09:59:59 | in time | Monday 2 March 2026  | a second before it           |
      | earlier-after  | 10:00  | 10:00:01 | late    | Tuesday 3 March 2026 | after it, though before noon |

  @id:other-zones @limb:notification-time @limb:same-day @limb:next-day
  Scenario Outline: A call at <received> is judged by the clock in Brussels
    In Brussels it is then <local>.

    Given Business Days follow the TARGET calendar
    When a call is received at <received>
    Then the transfer must be initiated by <due>

    Examples:
      | case                    | received                             | local                                     | due                    |
      | london                  | 11:30 London time on 2 March 2026    | 12:30, which is late                      | Tuesday 3 March 2026   |
      | tokyo                   | 19:00 Tokyo time on 2 March 2026     | 11:00, which is in time                   | Monday 2 March 2026    |
      | half-hour-zone          | 16:29:59 UTC+05:30 on 2 March 2026   | 11:59:59, which is in time                | Monday 2 March 2026    |
      | tokyo-next-date         | 07:00 Tokyo time on 3 March 2026     | 23:00 on Monday, which is late            | Tuesday 3 March 2026   |
      | new-york-next-date      | 18:30 New York time on 2 March 2026  | 00:30 on Tuesday, which is in time        | Tuesday 3 March 2026   |
      | winter-utc              | 10:30 UTC on 27 March 2026           | 11:30, as summer time has not begun       | Friday 27 March 2026   |
      | summer-utc              | 10:30 UTC on 30 March 2026           | 12:30, as summer time has begun           | Tuesday 31 March 2026  |
      | autumn-utc              | 10:30 UTC on 26 October 2026         | 11:30, as summer time has ended           | Monday 26 October 2026 |
      | new-york-usual          | 06:30 New York time on 2 March 2026  | 12:30, six hours ahead                    | Tuesday 3 March 2026   |
      | new-york-clocks-changed | 06:30 New York time on 16 March 2026 | 11:30, as only New York is on summer time | Monday 16 March 2026   |

  @id:closed-days @limb:next-day
  Scenario Outline: A call received <when> waits for the next Business Day
    That is <due>, because <why>.

    Given Business Days follow the TARGET calendar
    When a call is received at <time> Brussels time on <day>
    Then the transfer must be initiated by <due>

    Examples:
      | case             | when                    | time  | day                        | due                     | why                                      |
      | friday-afternoon | late on a Friday        | 15:00 | Friday 6 March 2026        | Monday 9 March 2026     | the weekend does not count               |
      | saturday-morning | on a Saturday morning   | 09:00 | Saturday 7 March 2026      | Monday 9 March 2026     | Saturday and Sunday are closed           |
      | sunday-afternoon | on a Sunday afternoon   | 15:00 | Sunday 8 March 2026        | Monday 9 March 2026     | the hour is irrelevant on a closed day   |
      | before-easter    | late before Easter      | 15:00 | Thursday 2 April 2026      | Tuesday 7 April 2026    | Good Friday and Easter Monday are closed |
      | labour-day       | on the morning of 1 May | 09:00 | Friday 1 May 2026          | Monday 4 May 2026       | TARGET is closed on 1 May                |
      | christmas        | late on Christmas Eve   | 15:00 | Wednesday 24 December 2025 | Monday 29 December 2025 | 25 and 26 December are closed            |
      | year-end         | late on New Year's Eve  | 15:00 | Thursday 31 December 2026  | Monday 4 January 2027   | 1 January is closed                      |

  @id:open-days @limb:same-day
  Scenario Outline: A morning call on <what> is acted on that day
    TARGET is open on <day>, and no other calendar applies.

    Given Business Days follow the TARGET calendar
    When a call is received at 09:00 Brussels time on <day>
    Then the transfer must be initiated by <day>

    Examples:
      | case            | what                   | day                       |
      | christmas-eve   | Christmas Eve          | Thursday 24 December 2026 |
      | belgian-holiday | Belgium's national day | Tuesday 21 July 2026      |
      | czech-holiday   | a Czech holiday        | Friday 8 May 2026         |

  @id:two-calendars @limb:next-day
  Scenario: With two calendars, a day has to be open in both
    TARGET is open on Friday 8 May, but it is a Czech holiday. A late call on Thursday therefore
    waits until Monday.

    Given Business Days follow the TARGET and CZ calendars
    When a call is received at 15:00 Brussels time on Thursday 7 May 2026
    Then the transfer must be initiated by Monday 11 May 2026

  @id:agreed-holidays @limb:next-day
  Scenario: Agreed holidays are not Business Days
    The call arrives in the morning, but the parties treat that day and the next as closed.

    Given Business Days follow the TARGET calendar
    And the parties also treat 3 March 2026 and 4 March 2026 as holidays
    When a call is received at 09:00 Brussels time on Tuesday 3 March 2026
    Then the transfer must be initiated by Thursday 5 March 2026

  @id:agreed-time-in-summer @limb:notification-time
  Scenario: An agreed Notification Time follows Brussels summer time
    13:30 in London is 14:30 in Brussels, half an hour after the agreed time.

    Given Business Days follow the TARGET calendar
    And a Notification Time of 14:00 Brussels time
    When a call is received at 13:30 London time on Wednesday 1 July 2026
    Then the transfer must be initiated by Thursday 2 July 2026

  @id:values-added-up @limb:value-to-transfer
  Scenario: The items transferred are measured together
    Cash of 200,000 and shares worth 250,000 come to 450,000, which is 50,000 less than the call.
    No Valuation Percentage is agreed.

    Given "Acme shares" is eligible
    And "Acme shares" is priced at EUR 50
    And Party A has called for EUR 500,000
    And the other party offers EUR 200,000 in cash
    And the other party offers 5,000 of "Acme shares"
    When the delivery is checked
    Then its eligible items have a Market Value of EUR 450,000
    And the delivery falls short by EUR 50,000
    And the delivery is not acceptable

  @id:national-calendar-alone @limb:next-day
  Scenario: The parties' own calendar applies in place of TARGET
    Friday 8 May is a Czech holiday, though TARGET is open. A call that morning is not received on a
    Business Day, so it waits until Monday.

    Given Business Days follow the CZ calendar
    When a call is received at 09:00 Brussels time on Friday 8 May 2026
    Then the transfer must be initiated by Monday 11 May 2026

  @id:agreed-holiday-after-easter @limb:next-day
  Scenario: An agreed holiday is added to those of the calendar
    TARGET is closed on Good Friday and Easter Monday, and the parties have closed the Tuesday
    too.

    Given Business Days follow the TARGET calendar
    And the parties also treat Tuesday 7 April 2026 as a holiday
    When a call is received at 15:00 Brussels time on Thursday 2 April 2026
    Then the transfer must be initiated by Wednesday 8 April 2026

  @id:calendars-in-either-order @limb:next-day
  Scenario: The calendar named first closes a day as well
    Monday 6 July is a Czech holiday. TARGET is open, but a Business Day must be open in both.

    Given Business Days follow the CZ and TARGET calendars
    When a call is received at 15:00 Brussels time on Friday 3 July 2026
    Then the transfer must be initiated by Tuesday 7 July 2026
