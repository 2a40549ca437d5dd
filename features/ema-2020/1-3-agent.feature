@clause:1(3)
Feature: The Valuation Agent
  The person whom the parties name does the calculation. If they name nobody, the Margin
  Transferee does.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:default-agent-a @limb:default-agent @limb:duty-to-calculate
  Scenario: Party A calculates when it is the Margin Transferee
    Nobody is named and the exposure is Party A's. The annex sets no hour for the work.

    Given the exposure is in favour of Party A
    When the duties for Monday 2 March 2026 are determined
    Then that day is a Valuation Date
    And the Valuation Agent is Party A
    And no time is set for the calculation

  @id:default-agent-b @limb:default-agent @limb:duty-to-calculate
  Scenario: Party B calculates when it is the Margin Transferee
    With nobody named, the role follows the exposure.

    Given the exposure is in favour of Party B
    When the duties for Tuesday 3 March 2026 are determined
    Then the Valuation Agent is Party B
    And no time is set for the calculation

  @id:designated @limb:designated-agent
  Scenario Outline: A designation of <agent> prevails over the default
    The exposure is in favour of <transferee>, but the parties have named <agent>.

    Given the parties have designated <agent> as Valuation Agent
    And the exposure is in favour of <transferee>
    When the duties for Monday 2 March 2026 are determined
    Then the Valuation Agent is <agent>

    Examples:
      | case        | agent         | transferee |
      | party-a     | Party A       | Party B    |
      | party-b     | Party B       | Party A    |
      | third-party | a third party | Party A    |
