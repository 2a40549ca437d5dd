@clause:2(6)
Feature: An agreed cap on a call

  @id:capped @limb:excess-only
  Scenario: A call stops at the cap
    Party A is owed 900,000, but the parties have agreed that no call exceeds 250,000.

    Given an agreement in EUR
    And no call may be for more than EUR 250,000
    And a derivative worth EUR 900,000 to Party A
    When margin is calculated
    Then Party B must transfer EUR 250,000 to Party A
