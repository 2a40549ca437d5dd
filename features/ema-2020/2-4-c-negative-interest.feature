@clause:2(4)
Feature: The floor and Negative Interest
  A period's interest that comes out below zero is nil, unless the parties have elected Negative
  Interest. If they have, the giver of the cash pays it. As a guide to the figures, 3,600,000 at
  1% earns 100 a day on ACT/360.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:floor-by-default @limb:interest-floor
  Scenario: Without the election, a negative month is nil
    Thirty days at −50 come to −1,500, and nobody pays.

    Given Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is -0.5% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:floor-on-agreed-rate @limb:interest-floor @limb:agreed-rate
  Scenario: The floor applies to an agreed rate too
    The parties have declined the election. The rate is 0.1% − 0.25% = −0.15%, and the month's
    −450 is nil.

    Given the parties have not elected Negative Interest
    And the agreed rate on Cash Margin is the reference rate less 0.25%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 0.1% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:negative-days-net @limb:interest-floor
  Scenario: Negative days reduce a positive month
    Ten days at −100 and twenty at 200 come to 3,000. A floor on each day would give 4,000.

    Given Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is -1% from 1 June 2026
    And the reference rate is 2% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 3,000 to Party A on Thursday 2 July 2026

  @id:positive-days-outweighed @limb:interest-floor
  Scenario: Positive days earn nothing in a month that is negative overall
    Ten days at 100 and twenty at −100 come to −1,000, which is nil. A floor on each day would
    give 1,000.

    Given Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 1% from 1 June 2026
    And the reference rate is -1% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:estr-september-2022 @limb:interest-floor @limb:reference-rate @limb:monthly-payment
  Scenario: September 2022 on the euro short-term rate
    These are the €STR fixings published by the European Central Bank for the month in which the
    rate turned positive. On 36,000,000 each percentage point earns 1,000 a day. The first 13 days
    come to −1,091 and the last 17 to 11,216, so the month's total is 10,125. A floor on each day
    would give 11,216.

    Given Party A holds Cash Margin of EUR 36,000,000 from 1 September 2022
    And the reference rate was fixed as follows:
      | date              | rate    |
      | 1 September 2022  | -0.084% |
      | 2 September 2022  | -0.083% |
      | 5 September 2022  | -0.087% |
      | 6 September 2022  | -0.085% |
      | 7 September 2022  | -0.076% |
      | 8 September 2022  | -0.086% |
      | 9 September 2022  | -0.085% |
      | 12 September 2022 | -0.086% |
      | 13 September 2022 | -0.083% |
      | 14 September 2022 | 0.662%  |
      | 15 September 2022 | 0.660%  |
      | 16 September 2022 | 0.660%  |
      | 19 September 2022 | 0.657%  |
      | 20 September 2022 | 0.659%  |
      | 21 September 2022 | 0.661%  |
      | 22 September 2022 | 0.661%  |
      | 23 September 2022 | 0.662%  |
      | 26 September 2022 | 0.663%  |
      | 27 September 2022 | 0.662%  |
      | 28 September 2022 | 0.662%  |
      | 29 September 2022 | 0.661%  |
      | 30 September 2022 | 0.642%  |
    When interest for September 2022 is calculated on ACT/360
    Then Party A must pay interest of EUR 10,125 to Party B on Tuesday 4 October 2022

  @id:floor-for-each-agreed-period @limb:interest-floor @limb:agreed-interest-dates
  Scenario: Each agreed period has its own floor
    The first ten days come to −1,000, which is nil and is not carried forward. The other twenty
    earn 200 each.

    Given the parties have agreed to pay interest on 11 June 2026 and 13 July 2026
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is -1% from 1 June 2026
    And the reference rate is 2% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 4,000 to Party B on Monday 13 July 2026

  @id:negative-quarter @limb:interest-floor @limb:agreed-interest-dates
  Scenario: A positive month earns nothing in a quarter that is negative overall
    Interest is paid by the quarter. April comes to −3,000, May to −3,100 and June to 3,000. The
    quarter's total of −3,100 is nil, so nothing is paid for June.

    Given the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    And the reference rate is -1% from 1 April 2026
    And the reference rate is 1% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:negative-months-reduce-the-quarter @limb:interest-floor @limb:agreed-interest-dates
  Scenario: Negative months reduce a quarter that is positive overall
    April comes to −1,500, May to −1,550 and June to 6,000. The one payment for the quarter is
    2,950, and all of it was earned in June. A floor on each month would give 6,000.

    Given the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party B holds Cash Margin of EUR 3,600,000 from 1 April 2026
    And the reference rate is -0.5% from 1 April 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 2,950 to Party A on Wednesday 1 July 2026

  @id:later-months-outweigh @limb:interest-floor @limb:agreed-interest-dates
  Scenario: Negative months cancel an earlier month of the same quarter
    April comes to 3,000, May to −3,100 and June to −3,000. The quarter's total of −3,100 is nil,
    so April's interest is never paid.

    Given the parties have agreed to pay interest on 1 April 2026 and 1 July 2026
    And Party B holds Cash Margin of EUR 3,600,000 from 1 April 2026
    And the reference rate is 1% from 1 April 2026
    And the reference rate is -1% from 1 May 2026
    When interest for April 2026 is calculated on ACT/360
    Then no interest is payable

  @id:negative-quarter-not-carried-forward @limb:interest-floor @limb:agreed-interest-dates
  Scenario: A negative quarter is not carried into the next
    The quarter to 1 July was negative, and so nil. The next is positive throughout, and July's
    share of its payment is 31 days at 100.

    Given the parties have agreed to pay interest on 1 April 2026, 1 July 2026 and 1 October 2026
    And Party A holds Cash Margin of EUR 3,600,000 from 1 April 2026
    And the reference rate is -1% from 1 April 2026
    And the reference rate is 1% from 1 July 2026
    When interest for July 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,100 to Party B on Thursday 1 October 2026

  @id:elected-held-by-a @limb:negative-interest
  Scenario: With the election, the giver pays the holder
    Thirty days at −50 come to −1,500. Party B gave the cash, so it pays that amount.

    Given the parties have elected Negative Interest
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is -0.5% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party B must pay interest of EUR 1,500 to Party A on Thursday 2 July 2026

  @id:elected-held-by-b @limb:negative-interest
  Scenario: With the election, the days of a month net to one payment
    Ten days at 100 and twenty at −150 come to −2,000, which Party A pays as the giver.

    Given the parties have elected Negative Interest
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 1% from 1 June 2026
    And the reference rate is -1.5% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 2,000 to Party B on Thursday 2 July 2026

  @id:elected-positive-month @limb:negative-interest @limb:monthly-payment
  Scenario: The election leaves a positive month to the holder
    Ten days at −100 and twenty at 200 come to 3,000, which the holder pays as usual.

    Given the parties have elected Negative Interest
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is -1% from 1 June 2026
    And the reference rate is 2% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 3,000 to Party B on Thursday 2 July 2026

  @id:elected-nets-to-zero @limb:negative-interest
  Scenario: A month that nets to zero gives no payment either way
    Ten days at 200 and twenty at −100 cancel.

    Given the parties have elected Negative Interest
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    And the reference rate is -1% from 11 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then no interest is payable

  @id:elected-on-agreed-day @limb:negative-interest @limb:agreed-interest-dates
  Scenario: Negative interest is paid on the agreed date too
    The agreed rate of −0.4% gives −40 a day, for 30 days.

    Given the parties have elected Negative Interest
    And the parties have agreed to pay interest on 10 July 2026
    And the agreed rate on Cash Margin is -0.4%
    And Party B holds Cash Margin of EUR 3,600,000 from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 1,200 to Party B on Friday 10 July 2026
