@clause:2(1)
Feature: Notification
  The Valuation Agent reports the figure on the same day without being asked,
  and explains it to any party that asks.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:a-tells-b @limb:same-day-notice @limb:who-is-notified @limb:statement
  Scenario: The Recipient tells the Provider on the same day, unasked
    Party A is the agent. Nobody has asked for anything, so the figure is owed but a statement is not.

    Given the exposure is in favour of Party A
    When the duties for Tuesday 3 March 2026 are determined
    Then the figure must be notified to Party B
    And the notification is due on Tuesday 3 March 2026
    And a statement must be given to nobody

  @id:b-tells-a @limb:same-day-notice @limb:who-is-notified @limb:statement
  Scenario: A Provider that asks is given a statement as well
    Party B is the agent, and Party A wants to see how Friday's figure was reached.

    Given the exposure is in favour of Party B
    And Party A has asked for a statement of the calculation
    When the duties for Friday 6 March 2026 are determined
    Then the figure must be notified to Party A
    And the notification is due on Friday 6 March 2026
    And a statement must be given to Party A

  @id:provider-as-agent @limb:who-is-notified
  Scenario: A Provider that is the agent tells the Recipient
    Party B must report a figure that goes against it.

    Given the parties have designated Party B as Valuation Agent
    And the exposure is in favour of Party A
    When the duties for Tuesday 3 March 2026 are determined
    Then the figure must be notified to Party A

  @id:third-party-tells-both @limb:who-is-notified @limb:same-day-notice @limb:statement
  Scenario: An outside agent tells both parties, and explains only to the one that asks
    Both get the figure that day, and Party B alone gets a statement.

    Given the parties have designated a third party as Valuation Agent
    And Party B has asked for a statement of the calculation
    When the duties for Tuesday 3 March 2026 are determined
    Then the figure must be notified to Party A and Party B
    And the notification is due on Tuesday 3 March 2026
    And a statement must be given to Party B

  @id:two-agents-tell-each-other @limb:who-is-notified @limb:statement
  Scenario: Two agents report to each other
    Each party calculates, so each is told the other's figure and may ask for its statement.

    Given the parties have designated Party A and Party B as Valuation Agents
    And Party A has asked for a statement of the calculation
    And Party B has asked for a statement of the calculation
    When the duties for Tuesday 3 March 2026 are determined
    Then the figure must be notified to Party A and Party B
    And a statement must be given to Party A and Party B

  @id:no-statement-to-itself @limb:statement
  Scenario: A sole agent owes itself no statement
    Party A made the calculation, so its own request obliges nobody.

    Given the parties have designated Party A as Valuation Agent
    And Party A has asked for a statement of the calculation
    When the duties for Tuesday 3 March 2026 are determined
    Then the figure must be notified to Party B
    And a statement must be given to nobody

  @id:oral-by-party @limb:form-of-notice
  Scenario: A party that calculates may give the figure by word of mouth
    Party A is the agent, and a telephone call to Party B on the same day is enough.

    Given the exposure is in favour of Party A
    When the duties for Tuesday 3 March 2026 are determined
    Then the figure must be notified to Party B
    And the figure may be notified orally

  @id:oral-by-third-party @limb:form-of-notice
  Scenario: An outside agent may give the figure by word of mouth too
    The form of the notice does not depend on who calculates.

    Given the parties have designated a third party as Valuation Agent
    When the duties for Friday 6 March 2026 are determined
    Then the figure must be notified to Party A and Party B
    And the figure may be notified orally
