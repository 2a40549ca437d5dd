@clause:2(4)
Feature: Interest on Cash Margin
  The holder pays each month's interest on the second Business Day of the next month. As a guide
  to the figures, 3,600,000 at 1% earns 100 a day on ACT/360.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:reference-rate-held-by-a @limb:reference-rate @limb:monthly-payment
  Scenario: With no rate agreed, cash earns the reference rate with no deduction
    At 2% the cash earns 200 a day, for 30 days.

    Given Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 6,000 to Party B on Thursday 2 July 2026

  @id:fixed-rate-held-by-b @limb:agreed-rate @limb:monthly-payment
  Scenario: An agreed fixed rate needs no reference rate
    At 3% the cash earns 300 a day, for 31 days.

    Given the agreed rate on Cash Margin is 3%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 March 2026
    When interest for March 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 9,300 to Party A on Thursday 2 April 2026

  @id:fixed-rate-prevails @limb:agreed-rate
  Scenario: An agreed fixed rate prevails over the reference rate
    The agreed 1% gives 100 a day for 30 days. The fixing of 2% is not used.

    Given the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Thursday 2 July 2026

  @id:zero-rate @limb:agreed-rate
  Scenario: An agreed rate of zero means no interest
    Zero is an agreed rate, so the reference rate does not step in.

    Given the agreed rate on Cash Margin is 0%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:spread-below @limb:agreed-rate
  Scenario: The agreed rate can be the reference rate less a spread
    2% − 0.25% = 1.75%, which is 175 a day for 30 days.

    Given the agreed rate on Cash Margin is the reference rate less 0.25%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 5,250 to Party B on Thursday 2 July 2026

  @id:spread-above @limb:agreed-rate @limb:interest-floor
  Scenario: A spread is added to a negative fixing as it stands
    The fixing is not floored: −0.2% + 0.5% = 0.3%, which is 30 a day for 30 days.

    Given the agreed rate on Cash Margin is the reference rate plus 0.5%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is -0.2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 900 to Party A on Thursday 2 July 2026

  @id:sterling-act-365 @limb:reference-rate
  Scenario: Interest is paid in the currency of the cash, on its day count
    3,650,000 pounds at 4% earn 400 a day on ACT/365, for 30 days.

    Given cash in GBP is eligible at a Valuation Percentage of 90%
    And Party B holds Cash Margin of GBP 3,650,000 from 1 June 2026
    And the reference rate is 4% from 1 June 2026
    When interest for June 2026 is calculated on ACT/365
    Then Party B must pay interest of GBP 12,000 to Party A on Thursday 2 July 2026

  @id:leap-february @limb:reference-rate @limb:monthly-payment
  Scenario: A leap February has 29 days, and the year still has 365
    3,650,000 at 2% earns 200 a day, for 29 days. The first Business Day of March is a Friday, so
    the second is Monday.

    Given Party A holds Cash Margin of EUR 3,650,000 from 1 February 2024
    And the reference rate is 2% from 1 February 2024
    When interest for February 2024 is calculated on ACT/365
    Then Party A must pay interest of EUR 5,800 to Party B on Monday 4 March 2024

  @id:leap-year-summer @limb:reference-rate
  Scenario: The other months of a leap year are divided by 365 too
    3,650,000 at 3% earns 300 a day, for the 30 days of June 2024.

    Given Party B holds Cash Margin of EUR 3,650,000 from 1 June 2024
    And the reference rate is 3% from 1 June 2024
    When interest for June 2024 is calculated on ACT/365
    Then Party B must pay interest of EUR 9,000 to Party A on Tuesday 2 July 2024

  @id:yen-interest @limb:reference-rate
  Scenario: Interest in yen is rounded once, to a whole yen
    100,000,000 × 0.5% × 30 ÷ 365 = 41,095.89. Rounding each day to 1,370 would give 41,100.

    Given cash in JPY is eligible
    And Party A holds Cash Margin of JPY 100,000,000 from 1 June 2026
    And the reference rate is 0.5% from 1 June 2026
    When interest for June 2026 is calculated on ACT/365
    Then Party A must pay interest of JPY 41,096 to Party B on Thursday 2 July 2026

  @id:days-not-rounded @limb:reference-rate
  Scenario: Daily interest is neither rounded nor compounded
    1,000,000 × 2% × 30 ÷ 360 = 1,666.67. Rounding each day to 55.56 would give 1,666.80.

    Given Party B holds Cash Margin of EUR 1,000,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 1,666.67 to Party A on Thursday 2 July 2026

  @id:balance-changes @limb:monthly-payment
  Scenario: Each day earns on its own balance, and all is paid together
    Ten days earn 100 each and twenty days earn 300 each. The change of balance is not a payment
    date.

    Given Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And Party A holds Cash Margin of EUR 10,800,000 from 11 June 2026
    And the reference rate is 1% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 7,000 to Party B on Thursday 2 July 2026

  @id:repaid-within-the-month @limb:monthly-payment
  Scenario: Cash earns from the day it arrives until the day before it is repaid
    The cash is held from 8 to 17 June: ten days at 200. The interest still waits until July.

    Given Party B holds Cash Margin of EUR 3,600,000 from 8 June 2026
    And Party B holds Cash Margin of EUR 0 from 18 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 2,000 to Party A on Thursday 2 July 2026

  @id:repaid-before-the-month @limb:monthly-payment
  Scenario: Cash that was repaid before the month earns nothing in it
    The cash went back on 20 May. Its interest belongs to May, and none accrues in June.

    Given Party A holds Cash Margin of EUR 3,600,000 from 4 May 2026
    And Party A holds Cash Margin of EUR 0 from 20 May 2026
    And the reference rate is 2% from 4 May 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:only-that-month @limb:monthly-payment @limb:reference-rate
  Scenario: Only the days of the month are paid for
    The cash and the fixing both date from May, and both change in July. June has 30 days at 200.

    Given Party A holds Cash Margin of EUR 3,600,000 from 12 May 2026
    And Party A holds Cash Margin of EUR 7,200,000 from 1 July 2026
    And the reference rate is 5% from 12 May 2026
    And the reference rate is 2% from 29 May 2026
    And the reference rate is 4% from 1 July 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 6,000 to Party B on Thursday 2 July 2026

  @id:last-day-accrues @limb:monthly-payment
  Scenario: The last day of the month earns interest
    Cash received on 30 June earns 200 for that one day.

    Given Party B holds Cash Margin of EUR 3,600,000 from 30 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 200 to Party A on Thursday 2 July 2026

  @id:weekend-fixing @limb:reference-rate
  Scenario: Friday's fixing runs over the weekend
    Four days earn 100 each, Friday to Sunday earn 400 each, and the last 23 days earn 200 each:
    400 + 1,200 + 4,600.

    Given Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 1% from Monday 1 June 2026
    And the reference rate is 4% from Friday 5 June 2026
    And the reference rate is 2% from Monday 8 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 6,200 to Party B on Thursday 2 July 2026

  @id:first-fixing-missing @limb:reference-rate
  Scenario: There is no figure without a fixing for the first day
    Cash is held from 1 June, but the earliest fixing given is for 2 June.

    Given Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 2% from 2 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no answer can be given

  @id:payment-day @limb:monthly-payment
  Scenario Outline: Interest for <month> is paid on <due>
    The cash earns 100 a day for <days> days. In counting two Business Days, <why>.

    Given the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 <month>
    When interest for <month> is calculated on ACT/360
    Then Party A must pay interest of EUR <amount> to Party B on <due>

    Examples:
      | case       | month         | days | amount | due                    | why                                   |
      | weekend    | July 2026     | 31   | 3,100  | Tuesday 4 August 2026  | the opening weekend is skipped        |
      | labour-day | April 2026    | 30   | 3,000  | Tuesday 5 May 2026     | 1 May and the weekend are skipped     |
      | easter     | March 2024    | 31   | 3,100  | Wednesday 3 April 2024 | Easter Monday is skipped              |
      | year-end   | December 2026 | 31   | 3,100  | Tuesday 5 January 2027 | 1 January and the weekend are skipped |

  @id:payment-after-agreed-holiday @limb:monthly-payment
  Scenario: An agreed holiday moves the payment
    With 2 July closed, the second Business Day is 3 July. The amount is still 30 days at 100.

    Given the parties also treat 2 July 2026 as a holiday
    And the agreed rate on Cash Margin is 1%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 3,000 to Party A on Friday 3 July 2026

  @id:agreed-payment-day @limb:agreed-interest-dates
  Scenario: An agreed date replaces the second Business Day
    June's 30 days at 100 are paid on the day that the parties chose.

    Given the parties have agreed to pay interest on 10 July 2026
    And the agreed rate on Cash Margin is 1%
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Friday 10 July 2026

  @id:agreed-day-within-the-month @limb:agreed-interest-dates
  Scenario: An agreed date within the month splits it
    The ten days before 11 June are paid for on that day. The other twenty wait for the next
    agreed date. July's own days are paid for then too, but belong to the question for July.

    Given the parties have agreed to pay interest on 11 June 2026 and 13 July 2026
    And the agreed rate on Cash Margin is 1%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 1,000 to Party A on Thursday 11 June 2026
    And Party B must pay interest of EUR 2,000 to Party A on Monday 13 July 2026

  @id:euro-interest-under-yen-base @limb:reference-rate
  Scenario: Interest keeps the cents of its own currency where the Base Currency has none
    2% on EUR 1,000,000 for 30 days is EUR 1,666.67. It is paid in euros, so it is not rounded as
    yen would be.

    Given an agreement in JPY
    And cash in EUR is eligible
    And Party B holds Cash Margin of EUR 1,000,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 1,666.67 to Party A on Thursday 2 July 2026

  @id:no-fixing-at-all @limb:reference-rate
  Scenario: A rate that is not given at all is not taken to be zero
    The parties have agreed no rate of their own, so the Interest Reference Rate is needed, and no
    fixing is given.

    Given Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no answer can be given

  @id:payment-under-two-calendars @limb:monthly-payment
  Scenario: The second Business Day is counted on both calendars and the agreed holidays
    Thursday 1 July is the first. The parties have closed Friday, and Monday and Tuesday are Czech
    holidays, so Wednesday is the second. The cash earns 200 a day for 30 days.

    Given Business Days follow the TARGET and CZ calendars
    And the parties also treat Friday 2 July 2027 as a holiday
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2027
    And the reference rate is 2% from 1 June 2027
    When interest for June 2027 is calculated on ACT/360
    Then Party A must pay interest of EUR 6,000 to Party B on Wednesday 7 July 2027
