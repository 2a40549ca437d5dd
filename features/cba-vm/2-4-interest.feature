@clause:2(4)
Feature: Interest on Cash Margin
  Unless the parties agree otherwise, cash earns the Interbank Rate minus 0.10%, paid at month end
  and whenever the Recipient has to provide or return Margin. Negative interest is paid too.
  On ACT/360, CZK 10,000,000 at 3.60% earns 1,000 a day.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:default-rate @limb:default-rate @limb:month-end @limb:positive-interest
  Scenario: The Recipient pays the Interbank Rate minus 0.10% at month end
    3.70% less 0.10% is 3.60%, or 1,000 a day. All 31 days accrue, the last one included.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 March 2026
    And the Interbank Rate is 3.70% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 31,000 to Party B on Tuesday 31 March 2026

  @id:act-365 @limb:default-rate @limb:positive-interest
  Scenario: The day count is the one stated
    3.65% on ACT/365 is 1,000 a day for 30 days.

    Given Party B holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 3.75% from 1 April 2026
    When interest for April 2026 is calculated on ACT/365
    Then Party B must pay interest of CZK 30,000 to Party A on Thursday 30 April 2026

  @id:leap-february @limb:default-rate @limb:month-end
  Scenario: A leap February has 29 days in a year of 365
    3.65% is still 1,000 a day, and the month ends on the 29th.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 February 2028
    And the Interbank Rate is 3.75% from 1 February 2028
    When interest for February 2028 is calculated on ACT/365
    Then Party A must pay interest of CZK 29,000 to Party B on Tuesday 29 February 2028

  @id:leap-year-top-up @limb:default-rate @limb:month-end
  Scenario: Every month of a leap year is counted in a year of 365
    3.65% on ACT/365 gives 1,000 a day for 14 days, and then 2,000 a day for 16. The top-up is no
    payment date, so all 46,000 is paid as June ends.

    Given Party B holds Cash Margin of CZK 10,000,000 from 1 June 2028
    And Party B holds Cash Margin of CZK 20,000,000 from 15 June 2028
    And the Interbank Rate is 3.75% from 1 June 2028
    When interest for June 2028 is calculated on ACT/365
    Then Party B must pay interest of CZK 46,000 to Party A on Friday 30 June 2028

  @id:month-ends-on-sunday @limb:month-end @open:closed-payment-date
  Scenario: The reference does not move a month end that falls on a Sunday
    31 days at 1,000 are payable on Sunday 31 May. This is only what the reference does. The
    General Provisions or the law may move the payment to a Business Day.

    Given Party B holds Cash Margin of CZK 10,000,000 from 1 May 2026
    And the Interbank Rate is 3.70% from 30 April 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 31,000 to Party A on Sunday 31 May 2026

  @id:only-the-month @limb:month-end @limb:cash-debt
  Scenario: Only the month's own days accrue
    The cash dates from November and changes in January. December earns 31 days at 1,000.

    Given Party A holds Cash Margin of CZK 4,000,000 from 2 November 2026
    And Party A holds Cash Margin of CZK 10,000,000 from 16 November 2026
    And Party A holds Cash Margin of CZK 50,000,000 from 4 January 2027
    And the Interbank Rate is 2.10% from 2 November 2026
    And the Interbank Rate is 3.70% from 30 November 2026
    And the Interbank Rate is 5.10% from 4 January 2027
    When interest for December 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 31,000 to Party B on Thursday 31 December 2026

  @id:balance-changes @limb:cash-debt @limb:month-end
  Scenario: Interest follows each day's balance, and a top-up is no payment date
    Nothing accrues before 10 March. Ten days at 1,000 and twelve at 3,000 make 46,000.

    Given Party A holds Cash Margin of CZK 10,000,000 from 10 March 2026
    And Party A holds Cash Margin of CZK 30,000,000 from 20 March 2026
    And the Interbank Rate is 3.70% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 46,000 to Party B on 31 March 2026

  @id:repaid-before-the-month @limb:cash-debt
  Scenario: Cash that was repaid before the month earns nothing in it
    The cash went back on 20 May. Its interest belongs to May, and none accrues in June.

    Given Party A holds Cash Margin of CZK 10,000,000 from 4 May 2026
    And Party A holds Cash Margin of CZK 0 from 20 May 2026
    And the Interbank Rate is 3.70% from 4 May 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:last-day-only @limb:cash-debt @limb:month-end
  Scenario: Cash received on the last day earns one day
    31 March accrues 1,000, payable that day.

    Given Party B holds Cash Margin of CZK 10,000,000 from 31 March 2026
    And the Interbank Rate is 3.70% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 1,000 to Party A on 31 March 2026

  @id:fixings-carry-forward @limb:default-rate
  Scenario: Each day takes the latest fixing, and Friday's covers the weekend
    Five days at 1,000, then 6 to 8 March at 2,000, then 23 days at 500 make 22,500.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 March 2026
    And the Interbank Rate was fixed as follows:
      | date                    | rate  |
      | Friday 27 February 2026 | 3.70% |
      | Friday 6 March 2026     | 7.30% |
      | Monday 9 March 2026     | 1.90% |
    When interest for March 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 22,500 to Party B on 31 March 2026

  @id:days-not-rounded @limb:default-rate
  Scenario: Daily interest is not rounded
    100,000 at 1% for 30 days is 83.33. Thirty days rounded to 2.78 each would give 83.40.

    Given Party A holds Cash Margin of CZK 100,000 from 1 April 2026
    And the Interbank Rate is 1.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 83.33 to Party B on 30 April 2026

  @id:interest-in-yen @limb:cash-debt @limb:default-rate
  Scenario: Interest is paid in the currency of the cash
    JPY 100,000,000 at 0.50% for 30 days on ACT/365 is 41,095.89, or 41,096 in whole yen.

    Given cash in JPY is eligible at a Valuation Percentage of 92%
    And Party B holds Cash Margin of JPY 100,000,000 from 1 April 2026
    And the Interbank Rate is 0.60% from 1 April 2026
    When interest for April 2026 is calculated on ACT/365
    Then Party B must pay interest of JPY 41,096 to Party A on 30 April 2026

  @id:missing-first-fixing @limb:default-rate
  Scenario: Interest cannot be worked out without a first fixing
    Cash is held from 1 April, but the earliest rate is that of 8 April.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 3.70% from 8 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then no answer can be given

  @id:agreed-fixed-rate @limb:agreed-rate
  Scenario: An agreed fixed rate suffers no deduction
    1.80% is 500 a day for 30 days, and no Interbank Rate is needed.

    Given the agreed rate on Cash Margin is 1.80%
    And Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 15,000 to Party B on 30 April 2026

  @id:agreed-spread @limb:agreed-rate
  Scenario: An agreed spread replaces the deduction of 0.10%
    3.85% less 0.25% is 3.60%, or 1,000 a day for 30 days.

    Given the agreed rate on Cash Margin is the Interbank Rate less 0.25%
    And Party B holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 3.85% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 30,000 to Party A on 30 April 2026

  @id:agreed-flat @limb:agreed-rate
  Scenario: The parties may agree on the Interbank Rate with no spread
    A spread of nil is still an agreement, so the whole 3.60% accrues for 30 days.

    Given the agreed rate on Cash Margin is the Interbank Rate plus 0%
    And Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 3.60% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 30,000 to Party B on 30 April 2026

  @id:agreed-no-interest @limb:agreed-rate
  Scenario: The parties may agree that cash earns nothing
    A rate of 0% applies whatever the Interbank Rate is.

    Given the agreed rate on Cash Margin is 0%
    And Party B holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 3.70% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then no interest is payable

  @id:negative-rate @limb:negative-interest
  Scenario: The Provider pays negative interest without any election
    Minus 0.26% less 0.10% is minus 0.36%, or 100 a day for 30 days.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is -0.26% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 3,000 to Party A on 30 April 2026

  @id:deduction-turns-rate-negative @limb:negative-interest @limb:default-rate
  Scenario: The deduction can itself make interest negative
    0.01% less 0.10% is minus 0.09%, or 25 a day for 30 days.

    Given Party B holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 0.01% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 750 to Party B on 30 April 2026

  @id:rate-exactly-nil @limb:default-rate
  Scenario: Nothing is paid where the Interbank Rate is 0.10%
    The deduction takes the rate to exactly nil.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 0.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then no interest is payable

  @id:days-net @limb:positive-interest @limb:negative-interest
  Scenario: Days below zero reduce what the other days earn
    Nine days at minus 100 and 21 days at plus 100 make one payment of 1,200.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is -0.26% from 1 April 2026
    And the Interbank Rate is 0.46% from 10 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 1,200 to Party B on 30 April 2026

  @id:paid-on-return @limb:interim-payment
  Scenario: Interest is paid when the Recipient has to return Margin
    15 days at 1,000 are paid on 16 March. The remaining half earns 16 days at 500.

    Given Party A holds Cash Margin of CZK 10,000,000 from 1 March 2026
    And Party A holds Cash Margin of CZK 5,000,000 from 16 March 2026
    And the holder had to provide or return Margin on 16 March 2026
    And the Interbank Rate is 3.70% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 15,000 to Party B on 16 March 2026
    And Party A must pay interest of CZK 8,000 to Party B on 31 March 2026

  @id:all-returned @limb:interim-payment
  Scenario: A return of all the cash leaves nothing for the month end
    Nine days at 1,000 are paid on 10 March, and nothing accrues from that day.

    Given Party B holds Cash Margin of CZK 10,000,000 from 1 March 2026
    And Party B holds Cash Margin of CZK 0 from 10 March 2026
    And the holder had to provide or return Margin on 10 March 2026
    And the Interbank Rate is 3.70% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 9,000 to Party A on 10 March 2026

  @id:periods-do-not-net @limb:interim-payment @limb:negative-interest @limb:positive-interest
  Scenario: Each period has its own sign
    The three periods have nine days at minus 100, ten at plus 100 and eleven at plus 100.
    Each is paid for by itself, so Party A pays for the first and Party B for the other two.

    Given Party B holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the holder had to provide or return Margin on 10 April 2026 and 20 April 2026
    And the Interbank Rate is -0.26% from 1 April 2026
    And the Interbank Rate is 0.46% from 10 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 900 to Party B on 10 April 2026
    And Party B must pay interest of CZK 1,000 to Party A on 20 April 2026
    And Party B must pay interest of CZK 1,100 to Party A on 30 April 2026

  @id:return-on-the-first @limb:interim-payment
  Scenario: A return on the first of the month finds nothing accrued
    March's interest was paid on 31 March, so April's 30 days all wait for the month end.

    Given Party A holds Cash Margin of CZK 20,000,000 from 2 March 2026
    And Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the holder had to provide or return Margin on 1 April 2026
    And the Interbank Rate is 3.70% from 2 March 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 30,000 to Party B on 30 April 2026

  @id:agreed-date @limb:agreed-interest-dates
  Scenario: An agreed date replaces the month end and the day of a return
    15 days at 1,000 and 16 at 500 are all paid on 10 April.

    Given the parties have agreed to pay interest on 10 April 2026
    And Party A holds Cash Margin of CZK 10,000,000 from 1 March 2026
    And Party A holds Cash Margin of CZK 5,000,000 from 16 March 2026
    And the holder had to provide or return Margin on 16 March 2026
    And the Interbank Rate is 3.70% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 23,000 to Party B on 10 April 2026

  @id:agreed-dates-split-month @limb:agreed-interest-dates
  Scenario: An agreed date within the month divides it
    The 19 days before 20 March are paid then, and the other twelve on 20 April.

    Given the parties have agreed to pay interest on 20 February 2026, 20 March 2026, 20 April 2026 and 20 May 2026
    And Party B holds Cash Margin of CZK 10,000,000 from 1 March 2026
    And the Interbank Rate is 3.70% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 19,000 to Party A on 20 March 2026
    And Party B must pay interest of CZK 12,000 to Party A on 20 April 2026

  @id:agreed-quarter @limb:agreed-interest-dates @limb:positive-interest
  Scenario: A month in the middle of an agreed quarter is paid for when the quarter ends
    The period runs from 1 April to 30 June, and earns 1,000 a day throughout. May's share of the
    one payment on 1 July is 31,000. Nothing is paid at the end of May.

    Given the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party A holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is 3.70% from 1 April 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 31,000 to Party B on 1 July 2026

  @id:agreed-quarter-negative @limb:agreed-interest-dates @limb:negative-interest
  Scenario: The Provider pays for an agreed quarter whose interest is negative
    Minus 0.26% less 0.10% is minus 0.36%, or 100 a day throughout the period. There is no floor,
    so June's share of Party A's one payment on 1 July is 3,000.

    Given the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party B holds Cash Margin of CZK 10,000,000 from 1 April 2026
    And the Interbank Rate is -0.26% from 1 April 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 3,000 to Party B on 1 July 2026

  @id:euro-interest-under-yen-base @limb:cash-debt
  Scenario: Interest keeps the cents of its own currency where the Base Currency has none
    2%, after the deduction, on EUR 1,000,000 for 30 days is EUR 1,666.67. It is paid in euros, so
    it is not rounded as yen would be.

    Given an agreement in JPY
    And cash in EUR is eligible
    And Party B holds Cash Margin of EUR 1,000,000 from 1 June 2026
    And the Interbank Rate is 2.10% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 1,666.67 to Party A on 30 June 2026

  @id:no-fixing-at-all @limb:default-rate
  Scenario: A rate that is not given at all is not taken to be zero
    The parties have agreed no rate of their own, so the Interbank Rate is needed, and no fixing
    is given.

    Given Party A holds Cash Margin of CZK 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no answer can be given

  @id:fixing-not-rounded @limb:default-rate
  Scenario: Every decimal place of the Interbank Rate counts
    3.137% less 0.10% is 3.037%, which gives 3,037 a day for 30 days.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.137% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 91,110 to Party B on 30 April 2026

  @id:month-ends-on-a-holiday @limb:month-end @open:closed-payment-date
  Scenario: The reference does not move a month end that falls on a holiday
    3% after the deduction gives 3,000 a day for 31 days. The parties have closed New Year's Eve,
    and it is only the reference's choice to leave the payment on that day.

    Given the parties also treat Thursday 31 December 2026 as a holiday
    And Party B holds Cash Margin of CZK 36,000,000 from 1 December 2026
    And the Interbank Rate is 3.10% from 1 December 2026
    When interest for December 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 93,000 to Party A on Thursday 31 December 2026

  @id:agreed-spread-above @limb:agreed-rate
  Scenario: An agreed rate may be above the Interbank Rate
    3% plus 0.25% is 3.25%, with no deduction. That gives 3,250 a day for 30 days.

    Given the agreed rate on Cash Margin is the Interbank Rate plus 0.25%
    And Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 97,500 to Party B on 30 April 2026

  @id:agreed-negative-rate @limb:agreed-rate @limb:negative-interest
  Scenario: The Provider pays where the agreed rate is negative
    A fixed rate of -0.50% comes to 500 a day for 30 days, which Party A pays as the giver of the
    cash.

    Given the agreed rate on Cash Margin is -0.50%
    And Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 15,000 to Party B on 30 April 2026
