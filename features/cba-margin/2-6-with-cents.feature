@clause:2(6)
Feature: Cents at the minimum
  A sum of whole cents is exact, so it cannot creep over a minimum that it only equals.

  Background:
    Given an agreement in EUR

  @id:cents-equal-minimum-for-b @limb:minimum-exceeded
  Scenario: Cents add up to the minimum on Party B's side
    70,000.07 and 80,000.08 come to exactly 150,000.15, which does not exceed the minimum.

    Given a Minimum Transfer Amount of EUR 150,000.15
    And a derivative worth EUR 70,000.07 to Party B
    And a derivative worth EUR 80,000.08 to Party B
    When margin is calculated
    Then no Margin is due
