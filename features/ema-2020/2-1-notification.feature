@clause:2(1)
Feature: Notification
  The Valuation Agent reports the figure without being asked, and explains it to a party that
  asks.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:a-notifies @limb:notify-figure @limb:statement-on-request
  Scenario: Party A as Valuation Agent tells Party B the figure unasked
    The duty needs no request and has no fixed day. Nobody has asked for a statement, so none is
    owed.

    Given the exposure is in favour of Party A
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party B
    And the notification is due promptly, with no day fixed
    And a statement must be given to nobody

  @id:b-notifies @limb:notify-figure @limb:statement-on-request
  Scenario: Party B as Valuation Agent tells Party A, and explains on request
    Party A has asked how the figure was reached, so it gets a statement too.

    Given the exposure is in favour of Party B
    And Party A has asked for a statement of the calculation
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party A
    And the notification is due promptly, with no day fixed
    And a statement must be given to Party A

  @id:transferor-notifies @limb:notify-figure
  Scenario: A Valuation Agent reports a figure that is against itself
    Party A is the named agent and owes the Margin. It still has to tell Party B.

    Given the parties have designated Party A as Valuation Agent
    And the exposure is in favour of Party B
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party B

  @id:third-party-notifies @limb:notify-figure @limb:statement-on-request
  Scenario: An outside agent tells both parties, and explains only to the one that asks
    Both need the figure, but only Party B has asked for a statement.

    Given the parties have designated a third party as Valuation Agent
    And the exposure is in favour of Party A
    And Party B has asked for a statement of the calculation
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party A and Party B
    And a statement must be given to Party B

  @id:both-ask @limb:statement-on-request
  Scenario: Each party that asks an outside agent gets a statement
    The right belongs to the Margin Transferee as much as to the Margin Transferor.

    Given the parties have designated a third party as Valuation Agent
    And the exposure is in favour of Party B
    And Party A has asked for a statement of the calculation
    And Party B has asked for a statement of the calculation
    When the duties for Monday 2 March 2026 are determined
    Then a statement must be given to Party A and Party B

  @id:agent-asks-itself @limb:statement-on-request
  Scenario: A sole Valuation Agent owes itself no statement
    Both parties want a statement, but Party A made the calculation.

    Given the exposure is in favour of Party A
    And Party A has asked for a statement of the calculation
    And Party B has asked for a statement of the calculation
    When the duties for Monday 2 March 2026 are determined
    Then a statement must be given to Party B

  @id:figure-is-not-a-statement @limb:statement-on-request
  Scenario: Asking for the figure is not asking for a statement
    Party B gets the figure, as it would have done anyway, and nothing more.

    Given the exposure is in favour of Party A
    And Party B has asked for the figure
    When the duties for Monday 2 March 2026 are determined
    Then the figure must be notified to Party B
    And a statement must be given to nobody
