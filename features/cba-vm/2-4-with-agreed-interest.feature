@clause:2(4)
Feature: Special Provisions: interest and closed days
  The parties can agree on recurring interest dates, and on what happens to a date that is not a
  Business Day. They can amend the annex so that interest compounds daily, and so that it is never
  negative.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:convention-following @limb:agreed-interest-dates
  Scenario: A closed payment date can move to the next Business Day
    April's 30 days earn 100 each. The payment moves to Monday, although that is in June.

    Given a date that falls on a closed day moves to the next Business Day
    And the parties have agreed to pay interest on Sunday 31 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Monday 1 June 2026

  @id:convention-modified-back @limb:agreed-interest-dates
  Scenario: It can move back where the next Business Day is in another month
    April's 30 days earn 100 each. Monday is in June, so the payment moves back to Friday.

    Given a date that falls on a closed day moves to the next Business Day in its month, or else back
    And the parties have agreed to pay interest on Sunday 31 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Friday 29 May 2026

  @id:convention-modified-saturday @limb:agreed-interest-dates
  Scenario: It moves back from the last Saturday of a month too
    April's 30 days earn 100 each. The next Business Day is 1 June, so the payment moves back to
    Friday.

    Given a date that falls on a closed day moves to the next Business Day in its month, or else back
    And the parties have agreed to pay interest on Saturday 30 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Friday 29 May 2026

  @id:convention-modified-on @limb:agreed-interest-dates
  Scenario: Within the month, that convention moves it on
    April's 30 days earn 100 each. Monday is still in May, so the payment moves to it.

    Given a date that falls on a closed day moves to the next Business Day in its month, or else back
    And the parties have agreed to pay interest on Saturday 16 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Monday 18 May 2026

  @id:convention-preceding @limb:agreed-interest-dates
  Scenario: A closed payment date can move to the Business Day before
    April's 30 days earn 100 each. The payment moves back to Friday.

    Given a date that falls on a closed day moves to the Business Day before
    And the parties have agreed to pay interest on Saturday 16 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Friday 15 May 2026

  @id:convention-none @limb:agreed-interest-dates
  Scenario: The parties can agree that it does not move
    April's 30 days earn 100 each. The payment stays on the Saturday.

    Given a date that falls on a closed day does not move
    And the parties have agreed to pay interest on Saturday 16 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Saturday 16 May 2026

  @id:convention-keeps-period @limb:agreed-interest-dates
  Scenario: The payment moves, and the period does not
    The 15 days before Saturday 16 May are paid for on Monday. The other 16 days of May wait for
    the next agreed date.

    Given a date that falls on a closed day moves to the next Business Day
    And the parties have agreed to pay interest on Saturday 16 May 2026 and Tuesday 16 June 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 May 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 1,500 to Party B on Monday 18 May 2026
    And Party A must pay interest of EUR 1,600 to Party B on Tuesday 16 June 2026

  @id:convention-month-end @limb:month-end
  Scenario: The convention moves a month-end payment too
    May's 31 days earn 100 each. The month ends on a Sunday, so they are paid for on Monday.

    Given a date that falls on a closed day moves to the next Business Day
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 May 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,100 to Party B on Monday 1 June 2026

  @id:compounding @limb:agreed-rate
  Scenario: With daily compounding, interest earns interest
    Each day earns one ten-thousandth. That is 10,000 on the first day, 10,001 on the second and
    10,002 on the third.

    Given the parties have elected daily compounding
    And the agreed rate on Cash Margin is 3.6%
    And Party A holds Cash Margin of EUR 100,000,000 from 28 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 30,003 to Party B on Tuesday 30 June 2026

  @id:compounding-across-months @limb:agreed-rate
  Scenario: Compounding runs on through the period, and ends with it
    The last two days of June earned 20,001, which is still unpaid. So 1 July earns 10,002 and 2
    July earns 10,003. The cash and the interest are both paid out on 3 July, and nothing
    accrues after that.

    Given the parties have elected daily compounding
    And the agreed rate on Cash Margin is 3.6%
    And the parties have agreed to pay interest on Friday 3 July 2026 and Monday 3 August 2026
    And Party B holds Cash Margin of EUR 100,000,000 from 29 June 2026
    And Party B holds Cash Margin of EUR 0 from 3 July 2026
    When interest for July 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 20,005 to Party A on Friday 3 July 2026

  @id:compounding-starts-afresh @limb:agreed-rate
  Scenario: Each period starts again from the cash alone
    27 and 28 June earn 10,000 and 10,001, which are paid on 29 June. The next two days earn the
    same again.

    Given the parties have elected daily compounding
    And the agreed rate on Cash Margin is 3.6%
    And the parties have agreed to pay interest on Monday 29 June 2026 and Wednesday 1 July 2026
    And Party A holds Cash Margin of EUR 100,000,000 from 27 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 20,001 to Party B on Monday 29 June 2026
    And Party A must pay interest of EUR 20,001 to Party B on Wednesday 1 July 2026

  @id:recurring-monthly @limb:agreed-interest-dates
  Scenario: Interest can fall due on the same day of each month
    Each day earns 100. The 14 days before 15 June are paid for then, and June's other 16 days
    on 15 July.

    Given interest falls due every 1 month from 15 January 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 1,400 to Party B on Monday 15 June 2026
    And Party A must pay interest of EUR 1,600 to Party B on Wednesday 15 July 2026

  @id:recurring-quarterly @limb:agreed-interest-dates
  Scenario: A quarter can be paid for on a given Business Day of the next
    May's 31 days earn 100 each, and belong to the quarter that ends before 1 July. The third
    Business Day counted from Wednesday 1 July is Friday.

    Given interest falls due every 3 months from 1 January 2026, and is paid on Business Day 3 counted from each such date
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 May 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,100 to Party B on Friday 3 July 2026

  @id:recurring-short-month @limb:agreed-interest-dates
  Scenario: In a shorter month, the last day takes the place of the 31st
    Each day earns 100. The 29 days before 30 June are paid for then, and 30 June itself on 31
    August.

    Given interest falls due every 2 months from 31 December 2025
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 2,900 to Party B on Tuesday 30 June 2026
    And Party A must pay interest of EUR 100 to Party B on Monday 31 August 2026

  @id:floor-negative-period @limb:negative-interest
  Scenario: With a floor, a negative period costs the Provider nothing
    Thirty days at −100 come to −3,000, which counts as nil.

    Given negative interest for a period counts as nil
    And the agreed rate on Cash Margin is the Interbank Rate plus 0%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the Interbank Rate is -1% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:floor-on-period @limb:negative-interest
  Scenario: A floor on the period still nets its days
    Ten days at −100 and twenty at 200 come to 3,000.

    Given negative interest for a period counts as nil
    And the agreed rate on Cash Margin is the Interbank Rate plus 0%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the Interbank Rate is -1% from 1 June 2026
    And the Interbank Rate is 2% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 3,000 to Party A on Tuesday 30 June 2026

  @id:floor-on-each-day @limb:negative-interest
  Scenario: A floor on each day's rate leaves the negative days out
    The first ten days earn nothing, and the other twenty earn 200 each.

    Given a negative rate for a day counts as zero
    And the agreed rate on Cash Margin is the Interbank Rate plus 0%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the Interbank Rate is -1% from 1 June 2026
    And the Interbank Rate is 2% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 4,000 to Party A on Tuesday 30 June 2026

  @id:floor-after-deduction @limb:default-rate
  Scenario: The floor applies after the annex's deduction
    0.05% less 0.10% is negative on every day, so nothing accrues.

    Given a negative rate for a day counts as zero
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the Interbank Rate is 0.05% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:floor-in-exposure @limb:negative-interest
  Scenario: With a floor, negative unpaid interest does not reduce the Margin held
    The −5,000 will never be payable, so the cash counts for 600,000 and 400,000 is due.

    Given negative interest for a period counts as nil
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds EUR 600,000 in cash as Margin
    And interest of EUR -5,000 has accrued on it and is unpaid
    When margin is calculated
    Then Party B must transfer EUR 400,000 to Party A

  @id:floor-in-exposure-netted @limb:negative-interest
  Scenario: Lots of cash in one currency are netted before the floor
    Interest of 30,000 and −10,000 nets to 20,000. That leaves 1,000,000 − 620,000.

    Given negative interest for a period counts as nil
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds EUR 400,000 in cash as Margin
    And interest of EUR 30,000 has accrued on it and is unpaid
    And Party B holds EUR 200,000 in cash as Margin
    And interest of EUR -10,000 has accrued on it and is unpaid
    When margin is calculated
    Then Party A must transfer EUR 380,000 to Party B

  @id:floor-on-quarter @limb:negative-interest @limb:agreed-interest-dates
  Scenario: A floor on the period nets the months of a quarter
    April comes to −1,500, May to −1,550 and June to 6,000. The one payment for the quarter is
    2,950, and all of it was earned in June. A floor on each month would give 6,000.

    Given negative interest for a period counts as nil
    And the agreed rate on Cash Margin is the Interbank Rate plus 0%
    And the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party B holds Cash Margin of EUR 3,600,000 from 1 April 2026
    And the Interbank Rate is -0.5% from 1 April 2026
    And the Interbank Rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 2,950 to Party A on Wednesday 1 July 2026

  @id:floor-on-recurring-period @limb:agreed-interest-dates
  Scenario: A negative month reduces the month before it in a recurring period
    May's 31 days earn 200 each, and June's 30 days −100 each. The two months are one period, so the
    payment is 6,200 − 3,000 = 3,200, all of it earned in May.

    Given negative interest for a period counts as nil
    And the agreed rate on Cash Margin is the Interbank Rate plus 0%
    And interest falls due every 2 months from 1 January 2026
    And Party A holds Cash Margin of EUR 3,600,000 from 1 May 2026
    And the Interbank Rate is 2% from 1 May 2026
    And the Interbank Rate is -1% from 1 June 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,200 to Party B on Wednesday 1 July 2026

  @id:three-lots-netted @limb:negative-interest
  Scenario: The net interest on three lots counts once
    Interest of 30,000, −10,000 and 5,000 nets to 25,000. That leaves 1,000,000 − 625,000.

    Given negative interest for a period counts as nil
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds EUR 300,000 in cash as Margin
    And interest of EUR 30,000 has accrued on it and is unpaid
    And Party B holds EUR 200,000 in cash as Margin
    And interest of EUR -10,000 has accrued on it and is unpaid
    And Party B holds EUR 100,000 in cash as Margin
    And interest of EUR 5,000 has accrued on it and is unpaid
    When margin is calculated
    Then Party A must transfer EUR 375,000 to Party B
