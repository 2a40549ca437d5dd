@clause:1(3)
Feature: Net Exposure VM: disputes
  While the figure is disputed, the part that both parties accept still moves.
  The annex has no timetable and no procedure for the rest.

  Background:
    Given an agreement in CZK

  @id:uncontested-to-a @limb:uncontested-part
  Scenario: Party B transfers the part that it admits
    Of the 5,000,000 claimed, 3,000,000 is common ground. The difference is not split.

    Given the Valuation Agent puts the exposure at CZK 5,000,000 in favour of Party A
    And the disputing party puts it at CZK 3,000,000 in favour of Party A
    When the dispute is worked through
    Then Party B must transfer an uncontested CZK 3,000,000 to Party A
    And there is no consultation
    And there is no recalculation

  @id:recipient-disputes @limb:uncontested-part
  Scenario: A Recipient that claims more receives the agent's figure meanwhile
    Party B says that it is owed 2,600,000. Nobody contests the first 2,000,000.

    Given the Valuation Agent puts the exposure at CZK 2,000,000 in favour of Party B
    And the disputing party puts it at CZK 2,600,000 in favour of Party B
    When the dispute is worked through
    Then Party A must transfer an uncontested CZK 2,000,000 to Party B

  @id:all-contested @limb:uncontested-part
  Scenario: Nothing moves where the whole figure is contested
    The Provider admits none of the 2,000,000.

    Given the Valuation Agent puts the exposure at CZK 2,000,000 in favour of Party B
    And the disputing party puts it at zero
    When the dispute is worked through
    Then no uncontested amount is due

  @id:direction-contested @limb:uncontested-part
  Scenario: Nothing moves where each party claims to be the Recipient
    Claims of 2,000,000 and 500,000 in opposite directions have no part in common.

    Given the Valuation Agent puts the exposure at CZK 2,000,000 in favour of Party A
    And the disputing party puts it at CZK 500,000 in favour of Party B
    When the dispute is worked through
    Then no uncontested amount is due

  @id:direction-contested-b @limb:uncontested-part
  Scenario: Nothing moves where the party that is called says that it is owed even more
    The agent has Party B owed 700,000, and Party A claims 1,500,000 for itself. Neither admits a debt.

    Given the Valuation Agent puts the exposure at CZK 700,000 in favour of Party B
    And the disputing party puts it at CZK 1,500,000 in favour of Party A
    When the dispute is worked through
    Then no uncontested amount is due

  @id:uncontested-above-minimum @limb:uncontested-part
  Scenario: An uncontested part above the minimum moves in full
    The admitted 800,000 is more than the minimum of 500,000, and nothing is taken off it.

    Given a Minimum Transfer Amount of CZK 500,000
    And the Valuation Agent puts the exposure at CZK 2,000,000 in favour of Party B
    And the disputing party puts it at CZK 800,000 in favour of Party B
    When the dispute is worked through
    Then Party A must transfer an uncontested CZK 800,000 to Party B

  @id:uncontested-below-minimum-a @limb:uncontested-part @reading:uncontested-minimum
  Scenario: Party B admits less than the minimum
    The call for 2,000,000 is above Party A's minimum of 500,000, but the admitted 300,000 is not.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party A
    And the Valuation Agent puts the exposure at CZK 2,000,000 in favour of Party A
    And the disputing party puts it at CZK 300,000 in favour of Party A
    When the dispute is worked through
    Then on the "applies" reading, no uncontested amount is due
    But on the "waived" reading, Party B must transfer an uncontested CZK 300,000 to Party A

  @id:uncontested-below-minimum-b @limb:uncontested-part @reading:uncontested-minimum
  Scenario: Party A admits less than the minimum
    The call for 1,000,000 is above Party B's minimum of 250,000, but the admitted 200,000 is not.

    Given a Minimum Transfer Amount of CZK 250,000 for calls by Party B
    And the Valuation Agent puts the exposure at CZK 1,000,000 in favour of Party B
    And the disputing party puts it at CZK 200,000 in favour of Party B
    When the dispute is worked through
    Then on the "applies" reading, no uncontested amount is due
    But on the "waived" reading, Party A must transfer an uncontested CZK 200,000 to Party B
