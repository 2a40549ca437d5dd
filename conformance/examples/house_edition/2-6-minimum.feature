@clause:2(6)
Feature: The house Minimum Transfer Amount
  An amount moves once it reaches the minimum.

  Background:
    Given an agreement in EUR
    And a Minimum Transfer Amount of EUR 100,000

  @id:equal-to-minimum @limb:minimum-exceeded
  Scenario Outline: <caller> can call for an amount equal to the minimum
    100,000 reaches the minimum of 100,000.

    Given a derivative worth EUR 100,000 to <caller>
    When margin is calculated
    Then <payer> must transfer EUR 100,000 to <caller>

    Examples:
      | case | caller  | payer   |
      | a    | Party A | Party B |
      | b    | Party B | Party A |

  @id:delivery-equal-to-minimum @limb:minimum-exceeded
  Scenario: A delivery worth exactly the minimum is acceptable
    The 100,000 offered meets the call and reaches the minimum.

    Given Party A has called for EUR 100,000
    And the other party offers EUR 100,000 in cash
    When the delivery is checked
    Then the delivery is acceptable
