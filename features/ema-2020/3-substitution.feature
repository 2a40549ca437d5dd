@clause:3
Feature: Substitution
  The giver can exchange Margin for other Margin of at least the same Margin Value, if the holder
  agrees. Here one bond counts at 90% and the other at 80%.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is eligible at a Valuation Percentage of 90%
    And "OAT 2032" is eligible at a Valuation Percentage of 80%
    And "Bund 2030" is priced at EUR 100 per 100
    And "OAT 2032" is priced at EUR 100 per 100

  @id:equal-value @limb:substitution-by-consent @limb:equal-margin-value
  Scenario: New Margin of equal Margin Value is allowed with consent
    The bonds count for 900,000, so cash of 900,000 is enough although they are worth more.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party B asks for a substitution
    And the replacement offered is EUR 900,000 in cash
    And the holder consents
    When the substitution is considered
    Then a substitution is not required
    And the holder's consent is needed
    And the replacement is enough
    And the substitution may go ahead

  @id:cent-short @limb:equal-margin-value
  Scenario: New Margin one cent short is not allowed
    899,999.99 is less than the 900,000 for which the bonds count.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party B asks for a substitution
    And the replacement offered is EUR 899,999.99 in cash
    And the holder consents
    When the substitution is considered
    Then the replacement falls short by EUR 0.01
    And the substitution may not go ahead

  @id:cent-over @limb:equal-margin-value
  Scenario: New Margin can be worth more than the old
    900,000.01 is above the 900,000 for which the bonds count.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party A asks for a substitution
    And the replacement offered is EUR 900,000.01 in cash
    And the holder consents
    When the substitution is considered
    Then the replacement is enough
    And the substitution may go ahead

  @id:same-market-value @limb:equal-margin-value
  Scenario: An equal Market Value is not enough at a lower Valuation Percentage
    Both holdings are worth 1,000,000, but the old one counts for 900,000 and the new one for
    800,000.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party A asks for a substitution
    And the replacement offered is 1,000,000 of "OAT 2032"
    And the holder consents
    When the substitution is considered
    Then the replacement falls short by EUR 100,000
    And the substitution may not go ahead

  @id:securities-need-consent @limb:substitution-by-consent
  Scenario: Even securities for securities need consent
    The new bonds count for 900,000 against 800,000, but Party A has refused.

    Given Party A holds 1,000,000 of "OAT 2032" as Margin
    And Party B asks for a substitution
    And the replacement offered is 1,000,000 of "Bund 2030"
    And the holder does not consent
    When the substitution is considered
    Then the holder's consent is needed
    And the replacement is enough
    And the substitution may not go ahead

  @id:securities-await-consent @limb:substitution-by-consent
  Scenario: Securities cannot replace securities while the holder has not agreed
    The new bonds count for 960,000 against 900,000, but Party B has given no answer.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party A asks for a substitution
    And the replacement offered is 1,200,000 of "OAT 2032"
    When the substitution is considered
    Then the holder's consent is needed
    And the substitution may not go ahead

  @id:silence-is-not-consent @limb:substitution-by-consent
  Scenario: Cash cannot be replaced while the holder has not agreed
    The bonds count for the same 900,000 as the cash, but Party B has given no answer.

    Given Party B holds EUR 900,000 in cash as Margin
    And Party A asks for a substitution
    And the replacement offered is 1,000,000 of "Bund 2030"
    When the substitution is considered
    Then the holder's consent is needed
    And the substitution may not go ahead

  @id:holder-cannot-substitute @limb:substitution-by-consent
  Scenario: The right to substitute is the giver's alone
    Party A holds the bonds and would prefer cash. Section 3 gives it no such right.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A asks for a substitution
    And the replacement offered is EUR 900,000 in cash
    And the holder consents
    When the substitution is considered
    Then a substitution is not required
    And the substitution may not go ahead

  @id:several-new-items @limb:equal-margin-value
  Scenario: Several new items are added up in the Base Currency
    The dollars count for 500,000 × 0.80 × 95% = 380,000 and the bonds for 400,000. Together they
    match the 780,000 of cash.

    Given cash in USD is eligible at a Valuation Percentage of 95%
    And USD 1 is worth EUR 0.80
    And Party B holds EUR 780,000 in cash as Margin
    And Party A asks for a substitution
    And the replacement offered includes USD 500,000 in cash
    And the replacement offered includes 500,000 of "OAT 2032"
    And the holder consents
    When the substitution is considered
    Then the replacement is enough
    And the substitution may go ahead

  @id:old-margin-at-current-value @limb:equal-margin-value
  Scenario: The old Margin is valued at the day's price and rate, without its Distribution
    The bonds count for 1,000,000 × 110 ÷ 100 × 0.80 × 90% = 792,000. The unpaid coupon is no part
    of their Margin Value.

    Given "Treasury 2031" is eligible at a Valuation Percentage of 90%
    And "Treasury 2031" is priced at USD 110 per 100
    And USD 1 is worth EUR 0.80
    And Party A holds 1,000,000 of "Treasury 2031" as Margin
    And a Distribution of USD 20,000 on it has not been passed on
    And Party B asks for a substitution
    And the replacement offered is EUR 750,000 in cash
    And the holder consents
    When the substitution is considered
    Then the replacement falls short by EUR 42,000
    And the substitution may not go ahead

  @id:replacement-partly-unlisted @limb:substitution-by-consent @limb:eligible-securities @open:ineligible-substitution
  Scenario: The reference refuses a replacement that comes with an ineligible item
    The cash is enough by itself, but the shares offered with it are not listed and so are not
    Margin. A system that disregards the shares and allows the exchange is not failed.

    Given "Acme shares" is priced at EUR 50
    And Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party B asks for a substitution
    And the replacement offered includes EUR 900,000 in cash
    And the replacement offered includes 1,000 of "Acme shares"
    And the holder consents
    When the substitution is considered
    Then the replacement is enough
    And the substitution may not go ahead

  @id:replacement-no-longer-eligible @limb:equal-margin-value @limb:valued-at-nil
  Scenario: Non-eligible Margin is worth nothing as a replacement
    The new bonds would count for 1,600,000, but their Ineligibility Date has come. All 900,000 of
    the old Margin would be left uncovered.

    Given today is Tuesday 10 March 2026
    And Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party A asks for a substitution
    And the replacement offered is 2,000,000 of "OAT 2032"
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    And the holder consents
    When the substitution is considered
    Then the replacement falls short by EUR 900,000
    And the substitution may not go ahead

  @id:b-bears-the-cost @limb:substitution-cost @limb:simultaneous-exchange
  Scenario: Party B replaces its bonds at its own cost, in one exchange
    Party B gave the bonds, so it pays for the exchange. Party A need not release them before the
    900,000 in cash arrives, and Party B need not pay before they are released.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party B asks for a substitution
    And the replacement offered is EUR 900,000 in cash
    And the holder consents
    When the substitution is considered
    Then the substitution may go ahead
    And Party B bears the cost of the exchange
    And the old and the new Margin must change hands together

  @id:a-bears-the-cost @limb:substitution-cost @limb:simultaneous-exchange
  Scenario: Party A replaces its cash at its own cost, in one exchange
    The bonds count for 800,000 against cash of 750,000. Party A gave the cash, so the cost is its
    own, and neither party has to go first.

    Given Party B holds EUR 750,000 in cash as Margin
    And Party A asks for a substitution
    And the replacement offered is 1,000,000 of "OAT 2032"
    And the holder consents
    When the substitution is considered
    Then the substitution may go ahead
    And Party A bears the cost of the exchange
    And the old and the new Margin must change hands together
