@clause:3
Feature: Substitution, special events and Distributions
  The Provider may exchange Securities Margin for other acceptable securities without consent.
  After a special event, either party may require the securities to be replaced. A replacement
  must always be eligible and count for at least as much.

  Background:
    Given an agreement in CZK
    And "Vltava bond" is eligible
    And "Labe bond" is eligible
    And "Vltava bond" is priced at CZK 10,000
    And "Labe bond" is priced at CZK 10,000

  @id:securities-without-consent @limb:no-consent
  Scenario: Securities may replace securities without consent
    Party B gave 100 Vltava bonds and offers 100 Labe bonds. Each lot is worth 1,000,000.

    Given Party A holds 100 of "Vltava bond" as Margin
    And Party B asks for a substitution
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then a substitution is not required
    And the holder's consent is not needed
    And the replacement is enough
    And the substitution may go ahead

  @id:refusal-is-no-bar @limb:no-consent
  Scenario: The holder's refusal does not stop such an exchange
    Party A offers 1,200,000 of eligible bonds for 1,000,000. Party B has no say.

    Given Party B holds 100 of "Vltava bond" as Margin
    And Party A asks for a substitution
    And the replacement offered is 120 of "Labe bond"
    And the holder does not consent
    When the substitution is considered
    Then the holder's consent is not needed
    And the replacement is enough
    And the substitution may go ahead

  @id:home-government-replacement @limb:no-consent @limb:home-government
  Scenario: The holder's home-government bonds may be substituted unlisted
    The three-year Czech bonds are acceptable to Party A under 2(5)(b), and are worth the same
    1,000,000.

    Given Party A has its head office in CZ
    And Party B has its head office in DE
    And "State bond" is priced at CZK 10,000
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And Party A holds 100 of "Vltava bond" as Margin
    And Party B asks for a substitution
    And the replacement offered is 100 of "State bond"
    When the substitution is considered
    Then the holder's consent is not needed
    And the replacement is enough
    And the substitution may go ahead

  @id:home-government-replaced @limb:substitution-applies @limb:home-government
  Scenario: Unlisted bonds of the holder's government must be replaced at their full value
    Party B holds 1,000,000 of three-year Czech bonds under 2(5)(b). The 900,000 offered for them
    is 100,000 too little.

    Given Party A has its head office in DE
    And Party B has its head office in CZ
    And "State bond" is priced at CZK 10,000
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And Party B holds 100 of "State bond" as Margin
    And Party A asks for a substitution
    And the replacement offered is 90 of "Labe bond"
    When the substitution is considered
    Then the replacement falls short by CZK 100,000
    And the substitution may not go ahead

  @id:replacement-one-haler-short @limb:substitution-applies
  Scenario: A replacement that is one haléř short may not go ahead
    The new bond is worth 999,999.99, against 1,000,000.

    Given "Labe bond" is priced at CZK 999,999.99
    And Party A holds 100 of "Vltava bond" as Margin
    And Party B asks for a substitution
    And the replacement offered is 1 of "Labe bond"
    When the substitution is considered
    Then the holder's consent is not needed
    And the replacement falls short by CZK 0.01
    And the substitution may not go ahead

  @id:replacement-after-percentages @limb:substitution-applies @reading:substitute-measure
  Scenario: A replacement has the same Market Value but a lower Valuation Percentage
    Each lot is worth 1,000,000, so at Market Value the replacement is enough. After Valuation
    Percentages the old bonds count for 950,000 and the new for 800,000, which is 150,000 less.

    Given "Vltava bond" is eligible at a Valuation Percentage of 95%
    And "Labe bond" is eligible at a Valuation Percentage of 80%
    And Party B holds 100 of "Vltava bond" as Margin
    And Party A asks for a substitution
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then on the "margin-value" reading, the replacement falls short by CZK 150,000
    And on the "margin-value" reading, the substitution may not go ahead
    But on the "market-value" reading, the replacement is enough
    And on the "market-value" reading, the substitution may go ahead

  @id:smaller-but-better @limb:substitution-applies @limb:no-consent @reading:substitute-measure
  Scenario: A replacement has a lower Market Value but a higher Valuation Percentage
    The old bonds are worth 1,000,000 and count for 800,000 at 80%. The new ones are worth EUR
    32,000, or 800,000, and count in full. That is enough after Valuation Percentages, and 200,000
    short before them.

    Given "Vltava bond" is eligible at a Valuation Percentage of 80%
    And EUR 1 is worth CZK 25
    And "Labe bond" is priced at EUR 400
    And Party A holds 100 of "Vltava bond" as Margin
    And Party B asks for a substitution
    And the replacement offered is 80 of "Labe bond"
    When the substitution is considered
    Then the holder's consent is not needed
    And on the "margin-value" reading, the replacement is enough
    And on the "margin-value" reading, the substitution may go ahead
    But on the "market-value" reading, the replacement falls short by CZK 200,000
    And on the "market-value" reading, the substitution may not go ahead

  @id:ineligible-replacement @limb:no-consent
  Scenario: Securities that are not acceptable cannot be substituted
    The shares are worth 2,000,000 but are not eligible, so they make up none of the 1,000,000.

    Given "Morava share" is priced at CZK 1,000
    And Party A holds 100 of "Vltava bond" as Margin
    And Party B asks for a substitution
    And the replacement offered is 2,000 of "Morava share"
    When the substitution is considered
    Then the replacement falls short by CZK 1,000,000
    And the substitution may not go ahead

  @id:cash-needs-consent @limb:substitution-applies @limb:no-consent
  Scenario: Replacing securities with cash needs consent
    The 1,000,000 is enough, but only securities are freed from consent, and Party A has not
    given it.

    Given Party A holds 100 of "Vltava bond" as Margin
    And Party B asks for a substitution
    And the replacement offered is CZK 1,000,000 in cash
    When the substitution is considered
    Then a substitution is not required
    And the holder's consent is needed
    And the replacement is enough
    And the substitution may not go ahead

  @id:cash-with-consent @limb:substitution-applies
  Scenario: With consent, cash may replace securities
    Party B accepts 1,000,000 in cash for bonds of the same value.

    Given Party B holds 100 of "Vltava bond" as Margin
    And Party A asks for a substitution
    And the replacement offered is CZK 1,000,000 in cash
    And the holder consents
    When the substitution is considered
    Then the holder's consent is needed
    And the replacement is enough
    And the substitution may go ahead

  @id:mixed-replacement @limb:no-consent
  Scenario: A replacement that is partly cash needs consent
    Bonds of 600,000 and cash of 400,000 are enough together, but the cash takes the exchange
    outside 3(a).

    Given Party A holds 100 of "Vltava bond" as Margin
    And Party B asks for a substitution
    And the replacement offered includes 60 of "Labe bond"
    And the replacement offered includes CZK 400,000 in cash
    And the holder does not consent
    When the substitution is considered
    Then the holder's consent is needed
    And the replacement is enough
    And the substitution may not go ahead

  @id:replacing-cash @limb:no-consent
  Scenario: Replacing Cash Margin with securities needs consent
    The freedom covers only Margin that was given in securities.

    Given Party B holds CZK 1,000,000 in cash as Margin
    And Party A asks for a substitution
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then the holder's consent is needed
    And the replacement is enough
    And the substitution may not go ahead

  @id:holder-cannot-substitute @limb:substitution-applies
  Scenario: The holder cannot impose a substitution
    There has been no special event, and the right to substitute is the Provider's.

    Given Party A holds 100 of "Vltava bond" as Margin
    And Party A asks for a substitution
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then a substitution is not required
    And the substitution may not go ahead

  @id:special-event-holder-asks @limb:special-event
  Scenario: After a special event the holder may require a replacement
    Party A asks, and eligible bonds of the same 1,000,000 take the place of those affected.

    Given Party A holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then a substitution is required
    And the holder's consent is not needed
    And the replacement is enough
    And the substitution may go ahead

  @id:special-event-giver-asks @limb:special-event
  Scenario: After a special event the giver may require it, and may use cash
    Cash acceptable under 2(4) will do, and Party B's refusal is no bar.

    Given Party B holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is CZK 1,000,000 in cash
    And the holder does not consent
    When the substitution is considered
    Then a substitution is required
    And the holder's consent is not needed
    And the replacement is enough
    And the substitution may go ahead

  @id:special-event-nobody-asks @limb:special-event
  Scenario: A special event requires nothing until a party asks
    Replacement bonds are available, but neither party has asked for the exchange.

    Given Party A holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then a substitution is not required
    And the substitution may not go ahead

  @id:special-event-ineligible-shares @limb:special-event
  Scenario: A required replacement must still be acceptable
    The shares are worth 2,000,000, but neither limb of 2(5) covers them. They make up none of the
    1,000,000 that must be replaced.

    Given "Morava share" is priced at CZK 1,000
    And Party B holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is 2,000 of "Morava share"
    When the substitution is considered
    Then a substitution is required
    And the replacement falls short by CZK 1,000,000
    And the substitution may not go ahead

  @id:special-event-ineligible-cash @limb:special-event @open:ineligible-substitution
  Scenario: The reference refuses a sufficient replacement that comes with an unlisted currency
    The koruna covers the 1,000,000, but the dollars offered with it are not listed. The reference
    stops the exchange. Another system may disregard the dollars, or accept them.

    Given USD 1 is worth CZK 22
    And Party B holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered includes CZK 1,000,000 in cash
    And the replacement offered includes USD 10,000 in cash
    When the substitution is considered
    Then a substitution is required
    And the replacement is enough
    And the substitution may not go ahead

  @id:special-event-short @limb:special-event
  Scenario: A required replacement must still be enough
    900,000 in cash is 100,000 less than the bonds.

    Given Party A holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is CZK 900,000 in cash
    When the substitution is considered
    Then a substitution is required
    And the replacement falls short by CZK 100,000
    And the substitution may not go ahead

  @id:special-event-and-cash @limb:special-event
  Scenario: Special events do not affect Cash Margin
    The rule concerns securities only, so this is an ordinary exchange that needs consent.

    Given Party A holds CZK 1,000,000 in cash as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then a substitution is not required
    And the holder's consent is needed
    And the substitution may not go ahead

  @id:transaction-stands-on-request @limb:transaction-stands @limb:special-event
  Scenario: A special event leads to new Margin and leaves the Transaction as it was
    Party A asks for the affected bonds to be replaced, and 1,000,000 in cash takes their place.
    The Transaction that they secured goes on.

    Given Party A holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is CZK 1,000,000 in cash
    When the substitution is considered
    Then a substitution is required
    And the substitution may go ahead
    And the Transaction is neither changed nor ended

  @id:transaction-stands-unasked @limb:transaction-stands
  Scenario: The Transaction stands even if nobody asks for a replacement
    A special event affects the bonds that Party B holds. Neither party asks for an exchange, so
    both the Margin and the Transaction stay as they are.

    Given Party B holds 100 of "Vltava bond" as Margin
    And a special event has occurred
    And the replacement offered is 100 of "Labe bond"
    When the substitution is considered
    Then a substitution is not required
    And the Transaction is neither changed nor ended

  @id:distribution-on-securities-margin @limb:distributions-apply
  Scenario: The holder owes the giver the income on Securities Margin
    Party B's bonds, worth EUR 40,000 or 1,000,000, cover the loan exactly. It also owes a
    coupon of EUR 2,000, so 50,000 favours Party A.

    Given EUR 1 is worth CZK 25
    And "Labe bond" is priced at EUR 400
    And a securities loan in which Party A borrowed 100 of "Vltava bond"
    And its Margin Ratio is 100%
    And Party B holds 100 of "Labe bond" as Margin
    And a Distribution of EUR 2,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is CZK 50,000 in favour of Party A
    And Party B must transfer CZK 50,000 to Party A
