@clause:2(4)
Feature: Special Provisions: interest and closed days
  The parties can agree on recurring interest dates, and on what happens to a date that is not a
  Business Day. They can amend the annex so that interest compounds daily.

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
  Scenario: A closed payment date can move back where the next Business Day is in another month
    April's 30 days earn 100 each. Monday is in June, so the payment moves back to Friday.

    Given a date that falls on a closed day moves to the next Business Day in its month, or else back
    And the parties have agreed to pay interest on Sunday 31 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Friday 29 May 2026

  @id:convention-modified-saturday @limb:agreed-interest-dates
  Scenario: A payment can move back from a Saturday that is not the month's last day
    April's 30 days earn 100 each. The next Business Day is 1 June, so the payment moves back to
    Friday.

    Given a date that falls on a closed day moves to the next Business Day in its month, or else back
    And the parties have agreed to pay interest on Saturday 30 May 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    When interest for April 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Friday 29 May 2026

  @id:convention-modified-on @limb:agreed-interest-dates
  Scenario: A payment that must stay in its month moves forward where it can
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
  Scenario: The parties can agree that a closed payment date does not move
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

  @id:convention-valuation-date @limb:agreed-valuation-dates
  Scenario: The convention moves an agreed Valuation Date
    The agreed date is a Saturday, so Monday takes its place.

    Given a date that falls on a closed day moves to the next Business Day
    And the agreed Valuation Date is Saturday 7 March 2026
    And the exposure is in favour of Party A
    When the duties for Monday 9 March 2026 are determined
    Then that day is a Valuation Date

  @id:convention-closed-day-left @limb:agreed-valuation-dates
  Scenario: A closed day from which the Valuation Date has moved is no longer one
    Friday has taken the Saturday's place.

    Given a date that falls on a closed day moves to the Business Day before
    And the agreed Valuation Date is Saturday 7 March 2026
    And the exposure is in favour of Party A
    When the duties for Saturday 7 March 2026 are determined
    Then that day is not a Valuation Date

  @id:compounding @limb:agreed-rate
  Scenario: With daily compounding, interest earns interest
    Each day earns one ten-thousandth. That is 10,000 on the first day, 10,001 on the second and
    10,002 on the third.

    Given the parties have elected daily compounding
    And the agreed rate on Cash Margin is 3.6%
    And Party A holds Cash Margin of EUR 100,000,000 from 28 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 30,003 to Party B on Thursday 2 July 2026

  @id:compounding-across-months @limb:agreed-rate
  Scenario: Compounding runs on through the period, and ends with it
    The last two days of June earned 20,001, which is still unpaid. So 1 July earns 10,002 and 2
    July earns 10,003. July's share of the payment on 3 July is therefore 20,005. The cash goes back
    on that day too, so nothing accrues after it.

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

  @id:floor-on-recurring-period @limb:agreed-interest-dates
  Scenario: A negative month reduces the month before it in a recurring period
    May's 31 days earn 200 each, and June's 30 days −100 each. The two months are one period, so the
    payment is 6,200 − 3,000 = 3,200, all of it earned in May.

    Given interest falls due every 2 months from 1 January 2026
    And Party A holds Cash Margin of EUR 3,600,000 from 1 May 2026
    And the reference rate is 2% from 1 May 2026
    And the reference rate is -1% from 1 June 2026
    When interest for May 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,200 to Party B on Wednesday 1 July 2026

  @id:compounding-without-floor @limb:agreed-rate
  Scenario: Compounding runs across a month's end under Negative Interest too
    The last two days of June earned 20,001, which is still unpaid. So 1 July earns 10,002 and 2
    July earns 10,003. The cash and the interest are both paid out on 3 July.

    Given the parties have elected daily compounding
    And the parties have elected Negative Interest
    And the agreed rate on Cash Margin is 3.6%
    And the parties have agreed to pay interest on Friday 3 July 2026 and Monday 3 August 2026
    And Party B holds Cash Margin of EUR 100,000,000 from 29 June 2026
    And Party B holds Cash Margin of EUR 0 from 3 July 2026
    When interest for July 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 20,005 to Party A on Friday 3 July 2026
