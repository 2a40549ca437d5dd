@clause:1(3)
Feature: Valuation Dates
  The Valuation Dates are the days that the parties agree. If they agree none, every Business
  Day is one.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:business-day @limb:default-valuation-dates
  Scenario Outline: By default, <day> is a Valuation Date
    <why>

    When the duties for <date> are determined
    Then that day is a Valuation Date
    And the calculation is due by 11:00 Prague time on <date>

    Examples:
      | case     | day                 | date                      | why                                                        |
      | weekday  | an ordinary weekday | Wednesday 4 March 2026    | It is a Business Day, and no other days have been agreed.  |
      | year-end | New Year's Eve      | Thursday 31 December 2026 | It is not a Czech public holiday, so it is a Business Day. |

  @id:closed-day @limb:default-valuation-dates
  Scenario Outline: By default, <day> is not a Valuation Date
    <why> Nobody has to calculate.

    When the duties for <date> are determined
    Then that day is not a Valuation Date
    And no time is set for the calculation

    Examples:
      | case          | day                    | date                      | why                                        |
      | saturday      | a Saturday             | Saturday 7 March 2026     | A weekend day is never a Business Day.     |
      | czech-holiday | a Czech public holiday | Wednesday 28 October 2026 | Prague is closed, although TARGET is open. |

  @id:agreed-holiday @limb:default-valuation-dates
  Scenario: A holiday that the parties add is not a Valuation Date
    The parties treat the day as closed, so it is not a Business Day.

    Given the parties also treat 4 March 2026 as a holiday
    When the duties for Wednesday 4 March 2026 are determined
    Then that day is not a Valuation Date

  @id:agreed-valuation-date @limb:agreed-valuation-dates
  Scenario: An agreed day is a Valuation Date
    The parties value on two Mondays, and this is the second.

    Given the agreed Valuation Dates are 2 March 2026 and 9 March 2026
    When the duties for Monday 9 March 2026 are determined
    Then that day is a Valuation Date
    And the calculation is due by 11:00 Prague time on Monday 9 March 2026

  @id:other-days-drop-out @limb:agreed-valuation-dates
  Scenario: Agreed days replace the daily default
    Tuesday is a Business Day, but it is not one of the agreed days.

    Given the agreed Valuation Dates are 2 March 2026 and 9 March 2026
    When the duties for Tuesday 3 March 2026 are determined
    Then that day is not a Valuation Date

  @id:between-monthly-dates @limb:agreed-valuation-dates
  Scenario: Parties that value monthly need not calculate in between
    The parties value at the ends of March and April. 15 April is a Business Day, but nobody has to
    calculate on it.

    Given the agreed Valuation Dates are 31 March 2026 and 30 April 2026
    When the duties for Wednesday 15 April 2026 are determined
    Then that day is not a Valuation Date
    And no time is set for the calculation

  @id:agreed-day-on-a-holiday @limb:agreed-valuation-dates @open:closed-valuation-date
  Scenario: The reference keeps an agreed day that is not a Business Day
    The parties chose 28 October, a Czech public holiday. The definition does not move it, and nor
    does the reference. The General Provisions or the governing law may do so.

    Given the agreed Valuation Date is 28 October 2026
    When the duties for Wednesday 28 October 2026 are determined
    Then that day is a Valuation Date

  @id:valued-on-a-closed-day @limb:agreed-valuation-dates @open:closed-valuation-date
  Scenario: The reference calculates as usual for a Valuation Date that falls on a closed day
    The Valuation Date is a month end that falls on a Saturday. 1,000,000 less the 400,000 held
    leaves 600,000. This is only what the reference does, and another system may wait for a
    Business Day.

    Given the Valuation Date is Saturday 28 February 2026
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 600,000 in favour of Party A
    And Party B must transfer CZK 600,000 to Party A
