@clause:2(1)
Feature: Notification of the Adjusted Net Exposure
  The Valuation Agent gives the figure, and a statement of how it was reached, to a party that
  asks. It owes neither unless asked.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:nobody-asks @limb:figure-on-request @limb:statement-on-request
  Scenario: Nothing need be notified without a request
    Party A calculates, but Party B has asked for nothing. This annex has no duty of daily
    notification.

    Given the parties have designated Party A as Valuation Agent
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to nobody
    And a statement must be given to nobody

  @id:party-b-asks-for-figure @limb:figure-on-request
  Scenario: A party that asks is told the figure at once
    Party B is told as soon as Party A has calculated. It has not asked for a statement.

    Given the parties have designated Party A as Valuation Agent
    And Party B has asked for the figure
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party B
    And the notification is due promptly, with no day fixed
    And a statement must be given to nobody

  @id:only-the-asker-is-told @limb:figure-on-request
  Scenario: A third-party agent tells only the party that asked
    Party A has asked and Party B has not.

    Given the parties have designated a third party as Valuation Agent
    And Party A has asked for the figure
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party A
    And the notification is due promptly, with no day fixed

  @id:both-agents-ask @limb:figure-on-request
  Scenario: Where both parties calculate, each may ask for the other's figure
    Nobody has been appointed, so each is a Valuation Agent and must answer the other.

    Given Party A has asked for the figure
    And Party B has asked for the figure
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party A and Party B
    And a statement must be given to nobody

  @id:party-a-asks-for-statement @limb:statement-on-request
  Scenario: A statement is owed to the party that asks for one
    Both parties have asked for the figure, but only Party A has asked how it was reached.

    Given the parties have designated a third party as Valuation Agent
    And Party A has asked for the figure
    And Party B has asked for the figure
    And Party A has asked for a statement of the calculation
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party A and Party B
    And a statement must be given to Party A

  @id:provider-asks-for-statement @limb:statement-on-request
  Scenario: The Provider may ask for a statement
    Either party has the right. Both calculate, so Party A must explain its figure to Party B.

    Given the exposure is in favour of Party A
    And Party B has asked for a statement of the calculation
    When the duties for Monday 2 March 2026 are determined
    Then a statement must be given to Party B

  @id:sole-agent-asks @limb:figure-on-request @limb:statement-on-request
  Scenario: A sole Valuation Agent owes itself nothing
    Both parties want the figure and the statement. Party B makes the calculation, so only
    Party A has to be given them.

    Given the parties have designated Party B as Valuation Agent
    And Party A has asked for the figure
    And Party B has asked for the figure
    And Party A has asked for a statement of the calculation
    And Party B has asked for a statement of the calculation
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party A
    And a statement must be given to Party A

  @id:no-calculation-no-notice @limb:figure-on-request
  Scenario: No figure is owed for a day with no calculation
    Saturday is not a Valuation Date, so Party B's request has nothing to attach to.

    Given the parties have designated Party A as Valuation Agent
    And Party B has asked for the figure
    When the duties for Saturday 7 March 2026 are determined
    Then that day is not a Valuation Date
    And the figure must be notified to nobody

  @id:party-b-told-orally @limb:form-of-notification @limb:figure-on-request
  Scenario: The figure may be given by telephone
    Party B has asked for the figure. Party A, which calculates it, need not put it in writing.

    Given the parties have designated Party A as Valuation Agent
    And Party B has asked for the figure
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party B
    And the figure may be notified orally

  @id:party-a-told-orally @limb:form-of-notification @limb:figure-on-request
  Scenario: A third-party agent may give the figure orally too
    The freedom belongs to whoever is the Valuation Agent. Party A has asked, and may be told by
    word of mouth.

    Given the parties have designated a third party as Valuation Agent
    And Party A has asked for the figure
    When the duties for Tuesday 3 March 2026 are determined
    Then the figure must be notified to Party A
    And the figure may be notified orally
