@clause:II
Feature: Haircuts
  In each example the collateral is worth 1,000,000, which is the whole exposure. So what is called
  is exactly what the haircuts take off.

  Background:
    Given an agreement in EUR
    And USD 1 is worth EUR 0.80
    And a derivative worth EUR 1,000,000 to Party A

  @id:long-term @limb:long-term
  Scenario Outline: A government bond of step <step> with a <years>-year residual maturity loses <haircut>
    <haircut> of 1,000,000 is <due>. A bond with exactly one or five years to run is in the shorter band.

    Given "State bond" is priced at EUR 100 per 100
    And "State bond" is a government bond
    And "State bond" is of credit quality step <step>
    And "State bond" has <years> years to run
    And Party A holds 1,000,000 of "State bond" as Margin
    When margin is calculated
    Then Party B must transfer EUR <due> to Party A

    Examples:
      | case        | step | years | haircut | due     |
      | 1-one-year  | 1    | 1     | 0.5%    | 5,000   |
      | 1-over-one  | 1    | 1.01  | 2%      | 20,000  |
      | 1-five      | 1    | 5     | 2%      | 20,000  |
      | 1-over-five | 1    | 5.01  | 4%      | 40,000  |
      | 2-short     | 2    | 0.5   | 1%      | 10,000  |
      | 3-medium    | 3    | 3     | 3%      | 30,000  |
      | 3-long      | 3    | 10    | 6%      | 60,000  |
      | 4-short     | 4    | 0.5   | 15%     | 150,000 |
      | 6-long      | 6    | 10    | 15%     | 150,000 |

  @id:short-term @limb:short-term
  Scenario Outline: A government bill with a short-term assessment of step <step> loses <haircut>
    <haircut> of 1,000,000 is <due>.

    Given "State bill" is priced at EUR 100 per 100
    And "State bill" is a government bond
    And "State bill" is of credit quality step <step>
    And the assessment of "State bill" is a short-term one
    And Party A holds 1,000,000 of "State bill" as Margin
    When margin is calculated
    Then Party B must transfer EUR <due> to Party A

    Examples:
      | case   | step | haircut | due    |
      | step-1 | 1    | 0.5%    | 5,000  |
      | step-2 | 2    | 1%      | 10,000 |
      | step-4 | 4    | 1%      | 10,000 |

  @id:equity @limb:equity-haircut
  Scenario: An equity loses 15%
    15% of 1,000,000 is 150,000.

    Given "Acme shares" is priced at EUR 50
    And "Acme shares" is an equity in a main index
    And Party A holds 20,000 of "Acme shares" as Margin
    When margin is calculated
    Then Party B must transfer EUR 150,000 to Party A

  @id:cash @limb:cash-haircut @limb:currency
  Scenario: Cash loses nothing, even in a currency that was not agreed
    1,250,000 dollars are 1,000,000 euros, and the 8% is only for collateral that is not cash.

    Given Party A holds USD 1,250,000 in cash as Margin
    When margin is calculated
    Then no Margin is due

  @id:haircuts-are-added @limb:formula @limb:currency
  Scenario: The 8% is added to the bond's own haircut
    4% and 8% make 12%, or 120,000. One after the other they would take only 116,800.

    Given "Treasury 2036" is priced at USD 100 per 100
    And "Treasury 2036" is a government bond
    And "Treasury 2036" is of credit quality step 1
    And "Treasury 2036" has 10 years to run
    And Party A holds 1,250,000 of "Treasury 2036" as Margin
    When margin is calculated
    Then Party B must transfer EUR 120,000 to Party A

  @id:agreed-currency @limb:currency
  Scenario: There is no 8% on an agreed currency
    Only the 15% on equities comes off.

    Given the agreed currencies include USD
    And "Liberty shares" is priced at USD 125
    And "Liberty shares" is an equity in a main index
    And Party A holds 10,000 of "Liberty shares" as Margin
    When margin is calculated
    Then Party B must transfer EUR 150,000 to Party A

  @id:currency-of-a-contract @limb:currency @reading:contract-currency
  Scenario: Collateral in the currency of one of the contracts
    A contract in dollars adds 80,000 to the exposure. The haircuts add 230,000 with the 8%, and 150,000 without it.

    Given a derivative worth USD 100,000 to Party A
    And "Liberty shares" is priced at USD 125
    And "Liberty shares" is an equity in a main index
    And Party A holds 10,000 of "Liberty shares" as Margin
    When margin is calculated
    Then on the "not-agreed" reading, Party B must transfer EUR 310,000 to Party A
    But on the "agreed" reading, Party B must transfer EUR 230,000 to Party A
