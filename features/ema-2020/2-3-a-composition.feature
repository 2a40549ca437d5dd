@clause:2(3)
Feature: Composition of Margin
  The Margin Transferor chooses what to deliver, but first gives back any Margin that it holds
  from the party now calling.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is eligible
    And "Bund 2030" is priced at EUR 100 per 100

  @id:free-choice @limb:free-composition
  Scenario: The Margin Transferor chooses where it holds no Margin
    Party B gave cash before, but holds nothing of Party A's. It is free to deliver bonds this
    time.

    Given Party A holds EUR 300,000 in cash as Margin
    And Party A has called for EUR 500,000
    And the other party offers 500,000 of "Bund 2030"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:cash-kept-back @limb:earlier-margin-first
  Scenario: Securities cannot be delivered while the caller's cash is kept
    The bonds cover the call, but Party B would still hold 300,000 of Party A's cash.

    Given Party B holds EUR 300,000 in cash as Margin
    And Party A has called for EUR 500,000
    And the other party offers 500,000 of "Bund 2030"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is enough
    And the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:securities-kept-back @limb:earlier-margin-first
  Scenario: Cash cannot be delivered while the caller's securities are kept
    Party A holds Party B's bonds, and has to send those before any cash.

    Given Party A holds 300,000 of "Bund 2030" as Margin
    And Party B has called for EUR 500,000
    And the other party offers EUR 500,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:return-then-choose @limb:earlier-margin-first @limb:free-composition
  Scenario: Once everything has gone back, the rest is a free choice
    Party A returns all 300,000 of the bonds and makes up the other 200,000 in cash.

    Given Party A holds 300,000 of "Bund 2030" as Margin
    And Party B has called for EUR 500,000
    And the other party offers 300,000 of "Bund 2030"
    And the other party offers EUR 200,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:partial-return @limb:earlier-margin-first
  Scenario: A small call is met by returning part of what is held
    Party B holds 800,000 of bonds and returns 500,000. It delivers nothing new, so it can keep
    the rest.

    Given Party B holds 800,000 of "Bund 2030" as Margin
    And Party A has called for EUR 500,000
    And the other party offers 500,000 of "Bund 2030"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:cent-kept-back @limb:earlier-margin-first
  Scenario: Keeping one cent while delivering new Margin breaks the rule
    Party B repays 299,999.99 of the 300,000 that it holds, and adds bonds.

    Given Party B holds EUR 300,000 in cash as Margin
    And Party A has called for EUR 500,000
    And the other party offers EUR 299,999.99 in cash
    And the other party offers 250,000 of "Bund 2030"
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:one-of-two-returned @limb:earlier-margin-first
  Scenario: The holder chooses which of two items to return
    Party A repays exactly the 300,000 of cash that it holds, in two lots. Nothing is new, so the
    bonds can stay.

    Given Party A holds EUR 100,000 in cash as Margin
    And Party A holds EUR 200,000 in cash as Margin
    And Party A holds 400,000 of "Bund 2030" as Margin
    And Party B has called for EUR 300,000
    And the other party offers EUR 300,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:more-than-was-held @limb:earlier-margin-first
  Scenario: Cash beyond what was held is new Margin
    Of the 500,000 paid, 300,000 is a repayment and 200,000 is new. Party A should have returned
    the bonds first.

    Given Party A holds EUR 300,000 in cash as Margin
    And Party A holds 400,000 of "Bund 2030" as Margin
    And Party B has called for EUR 500,000
    And the other party offers EUR 500,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:other-securities-are-new @limb:earlier-margin-first
  Scenario: Other securities of the same value are not a return
    Party B holds one bond and offers another.

    Given "OAT 2032" is eligible
    And "OAT 2032" is priced at EUR 100 per 100
    And Party B holds 500,000 of "Bund 2030" as Margin
    And Party A has called for EUR 500,000
    And the other party offers 500,000 of "OAT 2032"
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:return-with-ineligible-extra-to-a @limb:earlier-margin-first @limb:valued-at-nil
  Scenario: Bonds that go back count, although more of them would not be eligible
    Party B holds 300,000 of Party A's bonds and sends 500,000. Party A's own law no longer lets it
    take these bonds as Margin, so the 200,000 that are new count for nothing. The 300,000 are a
    return, and count in full. The delivery is 200,000 short.

    Given today is Tuesday 10 March 2026
    And Party B holds 300,000 of "Bund 2030" as Margin
    And Party A has called for EUR 500,000
    And the other party offers 500,000 of "Bund 2030"
    And it has been validly notified as ineligible from Monday 9 March 2026
    When the delivery is checked
    Then the delivery is not wholly eligible
    And it is worth EUR 300,000 after Valuation Percentages
    And the delivery falls short by EUR 200,000
    And the rule on returning earlier Margin first is kept
    And the delivery is not acceptable

  @id:return-with-ineligible-extra-to-b @limb:earlier-margin-first @limb:valued-at-nil
  Scenario: A return and new cash can cover the call without the ineligible bonds
    Party A gives back the 400,000 of bonds that it holds and adds 200,000 in cash, which makes the
    600,000 called. It also sends 100,000 more of the bonds, which Party B can no longer take as
    Margin. Only those count for nothing.

    Given today is Tuesday 10 March 2026
    And Party A holds 400,000 of "Bund 2030" as Margin
    And Party B has called for EUR 600,000
    And the other party offers 500,000 of "Bund 2030"
    And it has been validly notified as ineligible from Monday 9 March 2026
    And the other party offers EUR 200,000 in cash
    When the delivery is checked
    Then the delivery is not wholly eligible
    And it is worth EUR 600,000 after Valuation Percentages
    And the delivery is enough
    And the rule on returning earlier Margin first is kept
