@clause:2(4)
Feature: Interest on Cash Margin
  Cash Margin bears interest, by default at the Interbank Rate less 0.10%. It is paid at month
  end and whenever the holder must provide or return Margin. Negative interest is paid the other
  way. On ACT/360, each 1% on 36,000,000 is 1,000 a day.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:default-rate-held-by-a @limb:default-rate @limb:month-end @limb:cash-bears-interest
  Scenario: The holder pays the Interbank Rate less 0.10% at month end
    3.10% less 0.10% is 3%, or 3,000 a day. All 30 days of April accrue, and the interest is due
    on the last of them.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 90,000 to Party B on 30 April 2026

  @id:default-rate-held-by-b @limb:default-rate @limb:month-end @limb:cash-bears-interest
  Scenario: Cash and a fixing from an earlier month carry into this one
    Only March accrues, at February's latest fixing. 2.10% less 0.10% gives 2,000 a day for 31
    days.

    Given Party B holds Cash Margin of CZK 36,000,000 from 10 February 2026
    And the Interbank Rate is 5.10% from 10 February 2026
    And the Interbank Rate is 2.10% from 27 February 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 62,000 to Party A on 31 March 2026

  @id:month-ends-on-a-sunday @limb:month-end @open:closed-payment-date
  Scenario: The reference does not move a month end to a Business Day
    31 May is a Sunday. The reference makes 3,000 a day for 31 days due on that date. The General
    Provisions or the governing law may move the payment.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 May 2026
    And the Interbank Rate is 3.10% from 30 April 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 93,000 to Party B on 31 May 2026

  @id:december-in-euros @limb:month-end @limb:cash-bears-interest
  Scenario: Interest is paid in the currency of the cash
    2% on EUR 3,600,000 is EUR 200 a day. The 31 days of December, holidays included, are paid
    for within the year.

    Given cash in EUR is eligible
    And Party B holds Cash Margin of EUR 3,600,000 from 1 December 2026
    And the Interbank Rate is 2.10% from 1 December 2026
    When interest for December 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 6,200 to Party A on 31 December 2026

  @id:leap-february @limb:cash-bears-interest @limb:month-end
  Scenario: ACT/365 divides by 365 in a leap year too
    3% on 36,500,000 is 3,000 a day, and February 2028 has 29 days.

    Given Party A holds Cash Margin of CZK 36,500,000 from 1 February 2028
    And the Interbank Rate is 3.10% from 1 February 2028
    When interest for February 2028 is calculated on ACT/365
    Then Party A must pay interest of CZK 87,000 to Party B on 29 February 2028

  @id:leap-year-in-may @limb:cash-bears-interest
  Scenario: ACT/365 divides by 365 in every month of a leap year
    2% after the deduction on 36,500,000 is 2,000 a day, or 62,000 for the 31 days of May 2028.

    Given Party B holds Cash Margin of CZK 36,500,000 from 1 May 2028
    And the Interbank Rate is 2.10% from 28 April 2028
    When interest for May 2028 is calculated on ACT/365
    Then Party B must pay interest of CZK 62,000 to Party A on Wednesday 31 May 2028

  @id:balance-changes @limb:cash-bears-interest
  Scenario: Interest follows each day's balance
    Nothing accrues before 6 April. There are then 10 days at 3,000 and 15 days at 6,000. The
    further cash received sets no payment date.

    Given Party A holds Cash Margin of CZK 36,000,000 from 6 April 2026
    And Party A holds Cash Margin of CZK 72,000,000 from 16 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 120,000 to Party B on 30 April 2026

  @id:repaid-before-the-month @limb:cash-bears-interest
  Scenario: Cash that was repaid before the month earns nothing in it
    The cash went back on 20 May. Its interest belongs to May, and none accrues in June.

    Given Party A holds Cash Margin of CZK 36,000,000 from 4 May 2026
    And Party A holds Cash Margin of CZK 0 from 20 May 2026
    And the Interbank Rate is 3.10% from 4 May 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:weekend-takes-friday-rate @limb:default-rate
  Scenario: A weekend accrues at Friday's fixing
    Thursday earns 3,000. Friday, Saturday and Sunday earn 4,000 each, and Monday and Tuesday
    2,000 each, which makes 19,000. April's fixing plays no part.

    Given Party B holds Cash Margin of CZK 36,000,000 from 26 March 2026
    And the Interbank Rate was fixed as follows:
      | date             | rate  |
      | 27 February 2026 | 5.10% |
      | 26 March 2026    | 3.10% |
      | 27 March 2026    | 4.10% |
      | 30 March 2026    | 2.10% |
      | 1 April 2026     | 9.10% |
    When interest for March 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 19,000 to Party A on 31 March 2026

  @id:days-not-rounded @limb:cash-bears-interest
  Scenario: Daily interest is neither rounded nor compounded
    3% on 1,000,000 for 30 days is exactly 2,500. Rounding each day to 83.33 would give
    2,499.90.

    Given Party A holds Cash Margin of CZK 1,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 2,500 to Party B on 30 April 2026

  @id:yen-interest @limb:cash-bears-interest
  Scenario: Interest in yen is rounded once, to a whole yen
    0.50% on JPY 100,000,000 for 31 days on ACT/365 is JPY 42,465.75. Rounding each day to 1,370
    would give 42,470.

    Given cash in JPY is eligible
    And Party A holds Cash Margin of JPY 100,000,000 from 1 March 2026
    And the Interbank Rate is 0.60% from 27 February 2026
    When interest for March 2026 is calculated on ACT/365
    Then Party A must pay interest of JPY 42,466 to Party B on 31 March 2026

  @id:missing-first-fixing @limb:default-rate
  Scenario: There is no answer without a fixing for the first day
    Cash is held from 1 April, but the earliest fixing is that of 2 April.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 2 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then no answer can be given

  @id:agreed-fixed-rate @limb:agreed-rate
  Scenario: An agreed fixed rate suffers no deduction and needs no fixing
    2% gives 2,000 a day for 30 days.

    Given the agreed rate on Cash Margin is 2%
    And Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 60,000 to Party A on 30 April 2026

  @id:agreed-spread @limb:agreed-rate
  Scenario: An agreed spread replaces the 0.10%
    3.25% less 0.25% is 3%, with nothing more taken off. That is 3,000 a day for 30 days.

    Given the agreed rate on Cash Margin is the Interbank Rate less 0.25%
    And Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.25% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 90,000 to Party B on 30 April 2026

  @id:agreed-spread-above @limb:agreed-rate
  Scenario: An agreed spread may be above the Interbank Rate
    3% plus 0.50% is 3.50%, or 3,500 a day for 30 days.

    Given the agreed rate on Cash Margin is the Interbank Rate plus 0.50%
    And Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 105,000 to Party B on 30 April 2026

  @id:agreed-flat-rate @limb:agreed-rate
  Scenario: The parties may agree on the Interbank Rate flat
    An agreed spread of zero displaces the default. 3.10% gives 3,100 a day for 30 days.

    Given the agreed rate on Cash Margin is the Interbank Rate plus 0%
    And Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 93,000 to Party A on 30 April 2026

  @id:negative-rate @limb:negative-interest
  Scenario: The giver pays negative interest, with no election
    Minus 0.40% less 0.10% is minus 0.50%, or 500 a day. Party B gave the cash and pays for 30
    days.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is -0.40% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 15,000 to Party A on 30 April 2026

  @id:deduction-turns-rate-negative @limb:negative-interest @limb:default-rate
  Scenario: The deduction can turn a positive Interbank Rate negative
    0.05% less 0.10% is minus 0.05%, or 50 a day. Party A gave the cash and pays for 30 days.

    Given Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 0.05% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 1,500 to Party B on 30 April 2026

  @id:rate-equals-deduction @limb:default-rate
  Scenario: An Interbank Rate of 0.10% earns nothing
    0.10% less 0.10% is zero.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 0.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then no interest is payable

  @id:days-net-within-period @limb:negative-interest @limb:cash-bears-interest
  Scenario: One period gives one payment, whatever the sign of each day
    20 days at plus 1,000 and 10 days at minus 500 give one payment of 15,000.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 1.10% from 1 April 2026
    And the Interbank Rate is -0.40% from 21 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 15,000 to Party B on 30 April 2026

  @id:agreed-negative-rate @limb:negative-interest @limb:agreed-rate
  Scenario: An agreed rate may be negative, and prevails over any fixing
    Minus 0.20% is 200 a day for 30 days, which Party A pays as the giver.

    Given the agreed rate on Cash Margin is -0.20%
    And Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 6,000 to Party B on 30 April 2026

  @id:interim-on-part-return @limb:interim-payment
  Scenario: All accrued interest falls due when part of the Margin must be returned
    The 20 days before 21 April earn 3,000 each and are paid on that day. The last 10 days earn
    1,500 each on the half that remains.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And Party A holds Cash Margin of CZK 18,000,000 from 21 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    And the holder had to provide or return Margin on 21 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 60,000 to Party B on 21 April 2026
    And Party A must pay interest of CZK 15,000 to Party B on 30 April 2026

  @id:interim-on-full-return @limb:interim-payment
  Scenario: After a full return nothing is left for month end
    The 14 days before 15 April earn 3,000 each. The day of the return earns nothing.

    Given Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And Party B holds Cash Margin of CZK 0 from 15 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    And the holder had to provide or return Margin on 15 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 42,000 to Party A on 15 April 2026

  @id:balance-ends-unasked @limb:interim-payment @limb:month-end
  Scenario: A repayment that was not required sets no payment date
    The cash goes back on 15 April, but the holder was under no duty to return it. The 14 days
    at 3,000 are paid at month end.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And Party A holds Cash Margin of CZK 0 from 15 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 42,000 to Party B on 30 April 2026

  @id:two-interim-dates @limb:interim-payment
  Scenario: Each such day ends a period, even if the cash held is unchanged
    The holder had to provide other Margin twice. The periods have 7, 13 and 10 days, at 3,000 a
    day.

    Given Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    And the holder had to provide or return Margin on 8 April 2026 and 21 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 21,000 to Party A on 8 April 2026
    And Party B must pay interest of CZK 39,000 to Party A on 21 April 2026
    And Party B must pay interest of CZK 30,000 to Party A on 30 April 2026

  @id:interim-on-the-first @limb:interim-payment
  Scenario: Nothing of this month has accrued by its first day
    A duty to return on 1 April finds no April interest to pay. All 30 days at 3,000 are paid at
    month end.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    And the holder had to provide or return Margin on 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 90,000 to Party B on 30 April 2026

  @id:periods-do-not-net @limb:interim-payment @limb:negative-interest
  Scenario: Separate periods do not net
    The first 20 days earn 1,000 each, which the holder pays on 21 April. The last 10 days are
    minus 500 each, which the giver pays at month end.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 1.10% from 1 April 2026
    And the Interbank Rate is -0.40% from 21 April 2026
    And the holder had to provide or return Margin on 21 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 20,000 to Party B on 21 April 2026
    And Party B must pay interest of CZK 5,000 to Party A on 30 April 2026

  @id:agreed-dates-split-month @limb:agreed-interest-dates
  Scenario: Agreed dates replace the month end
    At 3,000 a day, the 14 days before 15 April are paid on that day. April's other 16 days wait
    until 15 May.

    Given the parties have agreed to pay interest on 15 April 2026 and 15 May 2026
    And Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 42,000 to Party B on 15 April 2026
    And Party A must pay interest of CZK 48,000 to Party B on 15 May 2026

  @id:agreed-date-replaces-interim @limb:agreed-interest-dates @limb:interim-payment
  Scenario: Agreed dates replace the interim payments too
    Interim payments are part of the default only. All 30 days at 3,000 are paid on the agreed 5
    May.

    Given the parties have agreed to pay interest on 5 May 2026
    And Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    And the holder had to provide or return Margin on 21 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 90,000 to Party A on 5 May 2026

  @id:quarterly-interest @limb:agreed-interest-dates
  Scenario: A month in the middle of an agreed quarter is paid for at the quarter's end
    Every day from 1 April to 30 June earns 3,000, and there is one payment, on 1 July. May's share
    of it is 31 days, or 93,000. Nothing is paid at the end of May.

    Given the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 93,000 to Party B on 1 July 2026

  @id:quarterly-negative-interest @limb:agreed-interest-dates @limb:negative-interest
  Scenario: A quarter of negative interest has no floor
    Minus 0.40% less 0.10% is minus 500 a day for the whole quarter. Party A gave the cash and makes
    one payment, on 1 July. April's share of it is 30 days, or 15,000.

    Given the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party B holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is -0.40% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 15,000 to Party B on 1 July 2026

  @id:euro-interest-under-yen-base @limb:cash-bears-interest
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
  Scenario: The reference does not move a month end that is a weekday holiday
    3% after the deduction gives 3,000 a day for 31 days. The parties have closed New Year's Eve,
    but the reference keeps the payment on that day. Another system may move it.

    Given the parties also treat Thursday 31 December 2026 as a holiday
    And Party B holds Cash Margin of CZK 36,000,000 from 1 December 2026
    And the Interbank Rate is 3.10% from 1 December 2026
    When interest for December 2026 is calculated on ACT/360
    Then Party B must pay interest of CZK 93,000 to Party A on Thursday 31 December 2026

  @id:no-percentage-on-payment @limb:cash-bears-interest
  Scenario: A Valuation Percentage does not reduce the interest paid
    The euros count at 95% as Margin, but the debt is the whole sum. 2% after the deduction gives
    200 a day for 30 days.

    Given cash in EUR is eligible at a Valuation Percentage of 95%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    And the Interbank Rate is 2.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 6,000 to Party B on 30 April 2026

  @id:agreed-no-interest @limb:agreed-rate
  Scenario: An agreed rate of 0% displaces the default rate
    The parties have agreed that the cash earns nothing, so the Interbank Rate plays no part.

    Given the agreed rate on Cash Margin is 0%
    And Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then no interest is payable

  @id:later-changes-ignored @limb:month-end @limb:default-rate
  Scenario: A balance or a fixing of the next month plays no part
    April earns 3% after the deduction, or 3,000 a day for 30 days. Both changes come in May.

    Given Party A holds Cash Margin of CZK 36,000,000 from 1 April 2026
    And Party A holds Cash Margin of CZK 72,000,000 from 4 May 2026
    And the Interbank Rate is 3.10% from 1 April 2026
    And the Interbank Rate is 5.10% from 4 May 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 90,000 to Party B on 30 April 2026
