@clause:3
Feature: Provisions applicable to Margin Securities
  The Provider may swap securities for acceptable securities without consent. After a special event
  either party may have them replaced. Here 2,000 Vltava shares are worth 1,600,000 and count in full.

  Background:
    Given an agreement in CZK
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 800
    And "CZGB 2032" is eligible
    And "CZGB 2032" is priced at CZK 100 per 100

  @id:securities-without-consent @limb:no-consent @limb:substitution
  Scenario: The Provider may swap securities for securities without asking for consent
    The bonds are worth the same 1,600,000 as the shares.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party B asks for a substitution
    And the replacement offered is 1,600,000 of "CZGB 2032"
    When the substitution is considered
    Then the holder's consent is not needed
    And a substitution is not required
    And the replacement is enough
    And the substitution may go ahead

  @id:recipient-cannot-refuse @limb:no-consent
  Scenario: The Recipient cannot block such a swap
    Party B objects, but bonds worth 1,700,000 more than cover the 1,600,000.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party A asks for a substitution
    And the replacement offered is 1,700,000 of "CZGB 2032"
    And the holder does not consent
    When the substitution is considered
    Then the holder's consent is not needed
    And the replacement is enough
    And the substitution may go ahead

  @id:one-heller-short @limb:substitution
  Scenario: A replacement that is one heller short is not allowed
    The bonds count for 1,599,999.99 against 1,600,000.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party B asks for a substitution
    And the replacement offered is 1,599,999.99 of "CZGB 2032"
    When the substitution is considered
    Then the replacement falls short by CZK 0.01
    And the substitution may not go ahead

  @id:measured-after-percentage @limb:substitution @reading:substitute-measure
  Scenario: A replacement is enough only before its Valuation Percentage
    The Delta shares match the bonds' Market Value of 2,000,000. At 80% they count for 400,000 less.

    Given "Delta shares" is eligible at a Valuation Percentage of 80%
    And "Delta shares" is priced at CZK 1,000
    And Party B holds 2,000,000 of "CZGB 2032" as Margin
    And Party A asks for a substitution
    And the replacement offered is 2,000 of "Delta shares"
    When the substitution is considered
    Then on the "margin-value" reading, the replacement falls short by CZK 400,000
    And on the "margin-value" reading, the substitution may not go ahead
    But on the "market-value" reading, the replacement is enough
    And on the "market-value" reading, the substitution may go ahead

  @id:enough-only-after-percentage @limb:substitution @reading:substitute-measure
  Scenario: A replacement is enough only after the Valuation Percentage of what it replaces
    The Delta shares are worth 1,000,000 and count for 800,000. Bonds worth 800,000 count for the
    same, but have 200,000 less Market Value.

    Given "Delta shares" is eligible at a Valuation Percentage of 80%
    And "Delta shares" is priced at CZK 1,000
    And Party A holds 1,000 of "Delta shares" as Margin
    And Party B asks for a substitution
    And the replacement offered is 800,000 of "CZGB 2032"
    When the substitution is considered
    Then on the "margin-value" reading, the replacement is enough
    And on the "margin-value" reading, the substitution may go ahead
    But on the "market-value" reading, the replacement falls short by CZK 200,000
    And on the "market-value" reading, the substitution may not go ahead

  @id:unnamed-replacement @limb:no-consent @limb:specified-securities
  Scenario: The new securities must have been named as eligible
    The units were not, so they count for nothing against 1,600,000.

    Given "Morava units" is priced at CZK 500
    And Party A holds 2,000 of "Vltava shares" as Margin
    And Party B asks for a substitution
    And the replacement offered is 4,000 of "Morava units"
    When the substitution is considered
    Then the replacement falls short by CZK 1,600,000
    And the substitution may not go ahead

  @id:unlawful-part-of-replacement @limb:no-consent @limb:lawful-at-transfer
  Scenario: New securities count only if they are lawful
    The bonds cover 1,500,000 of the 1,600,000. The units would make up the rest, but they fail the
    legal test.

    Given "Morava units" is eligible
    And "Morava units" is priced at CZK 500
    And Party B holds 2,000 of "Vltava shares" as Margin
    And Party A asks for a substitution
    And the replacement offered includes 1,500,000 of "CZGB 2032"
    And the replacement offered includes 200 of "Morava units"
    And it is not legally eligible at transfer
    When the substitution is considered
    Then the replacement falls short by CZK 100,000
    And the substitution may not go ahead

  @id:surplus-ineligible-replacement @limb:no-consent @open:ineligible-substitution
  Scenario: The reference refuses a sufficient replacement that comes with an ineligible item
    The bonds alone cover the 1,600,000, but the units offered with them were never named. To refuse
    is only what the reference does. Another system may disregard the units.

    Given "Morava units" is priced at CZK 500
    And Party B holds 2,000 of "Vltava shares" as Margin
    And Party A asks for a substitution
    And the replacement offered includes 1,600,000 of "CZGB 2032"
    And the replacement offered includes 100 of "Morava units"
    When the substitution is considered
    Then the replacement is enough
    But the substitution may not go ahead

  @id:cash-needs-consent @limb:substitution @limb:no-consent
  Scenario: A replacement that includes cash needs consent
    1,000,000 in bonds and 600,000 in cash are enough, but only a swap into securities is free of consent.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party B asks for a substitution
    And the replacement offered includes 1,000,000 of "CZGB 2032"
    And the replacement offered includes CZK 600,000 in cash
    When the substitution is considered
    Then the replacement is enough
    But the holder's consent is needed
    And the substitution may not go ahead

  @id:cash-with-consent @limb:substitution
  Scenario: Cash may replace securities if the Recipient consents
    EUR 64,000 at 25 is the 1,600,000 needed.

    Given cash in EUR is eligible
    And EUR 1 is worth CZK 25
    And Party B holds 2,000 of "Vltava shares" as Margin
    And Party A asks for a substitution
    And the replacement offered is EUR 64,000 in cash
    And the holder consents
    When the substitution is considered
    Then the holder's consent is needed
    And the substitution may go ahead

  @id:replacing-cash-needs-consent @limb:no-consent
  Scenario: Securities cannot replace Cash Margin without consent
    The freedom covers only the replacement of securities, and Party A refuses.

    Given Party A holds CZK 1,600,000 in cash as Margin
    And Party B asks for a substitution
    And the replacement offered is 1,600,000 of "CZGB 2032"
    And the holder does not consent
    When the substitution is considered
    Then the holder's consent is needed
    And the substitution may not go ahead

  @id:recipient-cannot-demand @limb:no-consent @limb:special-event
  Scenario: Without a special event the Recipient cannot demand a swap
    The right to substitute belongs to Party B, which gave the shares.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A asks for a substitution
    And the replacement offered is 1,600,000 of "CZGB 2032"
    When the substitution is considered
    Then a substitution is not required
    And the substitution may not go ahead

  @id:special-event-recipient-asks @limb:special-event
  Scenario: After a special event the Recipient may have the securities replaced
    Party A's request is enough, and the bonds cover the 1,600,000.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is 1,600,000 of "CZGB 2032"
    When the substitution is considered
    Then a substitution is required
    And the substitution may go ahead

  @id:special-event-provider-asks @limb:special-event
  Scenario: After a special event the Provider may replace the securities even with cash
    Party B's refusal makes no difference, since 1,600,000 in koruna is acceptable Margin.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is CZK 1,600,000 in cash
    And the holder does not consent
    When the substitution is considered
    Then a substitution is required
    And the holder's consent is not needed
    And the substitution may go ahead

  @id:special-event-no-request @limb:special-event
  Scenario: A special event changes nothing until a party asks
    Neither party has asked, so the shares stay.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And a special event has occurred
    And the replacement offered is 1,600,000 of "CZGB 2032"
    When the substitution is considered
    Then a substitution is not required
    And the substitution may not go ahead

  @id:special-event-bad-replacement @limb:special-event
  Scenario: The replacement after a special event must still be acceptable
    The shares have to be replaced, but not with dollars, which were never agreed.

    Given USD 1 is worth CZK 20
    And Party B holds 2,000 of "Vltava shares" as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is USD 80,000 in cash
    When the substitution is considered
    Then a substitution is required
    But the replacement falls short by CZK 1,600,000
    And the substitution may not go ahead

  @id:special-event-short-replacement @limb:special-event
  Scenario: The replacement after a special event must be worth as much
    The shares have to be replaced, but bonds of 1,500,000 are 100,000 short of them.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is 1,500,000 of "CZGB 2032"
    When the substitution is considered
    Then a substitution is required
    But the replacement falls short by CZK 100,000
    And the substitution may not go ahead

  @id:special-event-not-for-cash @limb:special-event
  Scenario: A special event gives no right to have Cash Margin replaced
    The rule is for securities, so the swap still needs Party A's consent.

    Given Party A holds CZK 1,600,000 in cash as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is 1,600,000 of "CZGB 2032"
    When the substitution is considered
    Then a substitution is not required
    And the holder's consent is needed
    And the substitution may not go ahead

  @id:transaction-stands-on-replacement @limb:transaction-stands @limb:special-event
  Scenario: After a special event the securities are replaced, and the Transaction goes on
    Party A has the shares exchanged for bonds of the same value. Nothing else changes.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is 1,600,000 of "CZGB 2032"
    When the substitution is considered
    Then a substitution is required
    And the Transaction is neither changed nor ended

  @id:transaction-stands-without-request @limb:transaction-stands
  Scenario: The Transaction goes on even if nobody asks for a replacement
    The special event affects the shares that Party B holds, and neither party does anything.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And a special event has occurred
    And the replacement offered is CZK 1,600,000 in cash
    When the substitution is considered
    Then a substitution is not required
    And the Transaction is neither changed nor ended

  @id:distribution-owed @limb:distributions @limb:margin-claims @open:percentage-on-claim-interest
  Scenario: The reference applies no Valuation Percentage to a Distribution that is still owed
    The Delta shares count for 1,600,000 at 80% and the dividend for all its 100,000, which leaves
    300,000 of 2,000,000. This is only what the reference does. Another system may count the
    dividend at 80% too.

    Given "Delta shares" is eligible at a Valuation Percentage of 80%
    And "Delta shares" is priced at CZK 1,000
    And a derivative worth CZK 2,000,000 to Party A
    And Party A holds 2,000 of "Delta shares" as Margin
    And a Distribution of CZK 100,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure VM is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:foreign-distribution-owed @limb:distributions @limb:conversion
  Scenario: A Distribution in another currency is converted before it is counted
    The shares are worth EUR 40,000 and the dividend is EUR 2,000. At 25 they make 1,050,000, which
    leaves 450,000 of 1,500,000.

    Given "Rhein shares" is eligible
    And "Rhein shares" is priced at EUR 40
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 1,500,000 to Party B
    And Party B holds 1,000 of "Rhein shares" as Margin
    And a Distribution of EUR 2,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure VM is CZK 450,000 in favour of Party B
    And Party A must transfer CZK 450,000 to Party B
