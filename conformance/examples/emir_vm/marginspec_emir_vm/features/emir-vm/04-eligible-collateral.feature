@clause:4
Feature: Eligible collateral

  Background:
    Given an agreement in EUR
    And a derivative worth EUR 1,000,000 to Party A

  @id:foreign-cash @limb:cash
  Scenario: Cash counts in a currency that the parties never named
    500,000 dollars at 0.90 are 450,000, which leaves 550,000.

    Given USD 1 is worth EUR 0.90
    And Party A holds USD 500,000 in cash as Margin
    When margin is calculated
    Then Party B must transfer EUR 550,000 to Party A

  @id:government-bond @limb:government-bonds @limb:wrong-way
  Scenario: A government bond counts, even from a party that is tied to it
    The test of ties does not reach government bonds. 500,000 less 2% is 490,000, which leaves 510,000.

    Given "Bund 2029" is priced at EUR 100 per 100
    And "Bund 2029" is a government bond
    And "Bund 2029" is of credit quality step 1
    And "Bund 2029" has 3 years to run
    And "Bund 2029" is tied to Party B
    And Party A holds 500,000 of "Bund 2029" as Margin
    When margin is calculated
    Then Party B must transfer EUR 510,000 to Party A

  @id:equity @limb:equities
  Scenario Outline: An equity <where> counts for <value>
    The shares are worth 400,000. In a main index they count at 85%, and otherwise not at all.

    Given "Acme shares" is priced at EUR 40
    And "Acme shares" is an equity <where>
    And Party A holds 10,000 of "Acme shares" as Margin
    When margin is calculated
    Then Party B must transfer EUR <due> to Party A

    Examples:
      | case    | where                    | value   | due       |
      | inside  | in a main index          | 340,000 | 660,000   |
      | outside | outside the main indices | nothing | 1,000,000 |

  @id:tied-equity @limb:wrong-way
  Scenario Outline: An equity from Party B that is tied to <party> counts for <value>
    Only a tie to the party that posts the shares spoils them. Otherwise 400,000 counts at 85%.

    Given "Acme shares" is priced at EUR 40
    And "Acme shares" is an equity in a main index
    And "Acme shares" is tied to <party>
    And Party A holds 10,000 of "Acme shares" as Margin
    When margin is calculated
    Then Party B must transfer EUR <due> to Party A

    Examples:
      | case      | party   | value   | due       |
      | poster    | Party B | nothing | 1,000,000 |
      | collector | Party A | 340,000 | 660,000   |

  @id:no-class @limb:equities @limb:government-bonds
  Scenario: A security of no stated class cannot be valued
    It might be eligible under a point that this example leaves out, so no figure would be safe.

    Given "Acme 2030" is priced at EUR 100 per 100
    And Party A holds 500,000 of "Acme 2030" as Margin
    When margin is calculated
    Then no answer can be given
