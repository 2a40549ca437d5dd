@clause:2(5)
Feature: Special Provision: eligible Margin for each party
  The parties specify what is eligible, and at what Valuation Percentage. They need not specify
  the same for both. An entry for one party adds to the common lists, and takes the place of a
  common percentage.

  Background:
    Given an agreement in EUR
    And "Bund" is priced at EUR 100 per 100
    And USD 1 is worth EUR 0.80

  @id:own-security-given @limb:eligible-securities
  Scenario: A security is eligible from the party for which it is listed
    Party B gives bonds worth 1,000,000. At its 95% they count for 950,000.

    Given "Bund" is eligible from Party B at a Valuation Percentage of 95%
    And Party A has called for EUR 950,000
    And the other party offers 1,000,000 of "Bund"
    When the delivery is checked
    Then it is worth EUR 950,000 after Valuation Percentages
    And the delivery is acceptable

  @id:own-security-not-from-other @limb:eligible-securities
  Scenario: A security that is listed for one party is not eligible from the other
    The bonds are listed for Party B alone, and here Party A offers them.

    Given "Bund" is eligible from Party B at a Valuation Percentage of 95%
    And Party B has called for EUR 950,000
    And the other party offers 1,000,000 of "Bund"
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:own-percentage @limb:eligible-securities
  Scenario: One party's percentage takes the place of the common one
    Party A gave the bonds, so they count at 80%. That leaves 1,500,000 − 800,000 = 700,000.

    Given "Bund" is eligible at a Valuation Percentage of 98%
    And "Bund" is eligible from Party A at a Valuation Percentage of 80%
    And a derivative worth EUR 1,500,000 to Party B
    And Party B holds 1,000,000 of "Bund" as Margin
    When margin is calculated
    Then Party A must transfer EUR 700,000 to Party B

  @id:common-percentage-stays @limb:eligible-securities
  Scenario: The other party keeps the common percentage
    Party B gave the bonds, so they count at 98%. That leaves 1,500,000 − 980,000 = 520,000.

    Given "Bund" is eligible at a Valuation Percentage of 98%
    And "Bund" is eligible from Party A at a Valuation Percentage of 80%
    And a derivative worth EUR 1,500,000 to Party A
    And Party A holds 1,000,000 of "Bund" as Margin
    When margin is calculated
    Then Party B must transfer EUR 520,000 to Party A

  @id:own-currency @limb:eligible-cash
  Scenario: A currency can be eligible from one party
    Party B gave USD 1,000,000, which is EUR 800,000 and counts at 90%. That leaves 1,000,000 −
    720,000 = 280,000.

    Given cash in USD is eligible from Party B at a Valuation Percentage of 90%
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds USD 1,000,000 in cash as Margin
    When margin is calculated
    Then Party B must transfer EUR 280,000 to Party A

  @id:own-security-goes-back @limb:eligible-securities
  Scenario: A security that only one party may give can still go back to it
    Party B could not give these bonds as new Margin. But the 500,000 that it holds came from Party
    A, and it has to return those first.

    Given "Bund" is eligible from Party A at a Valuation Percentage of 100%
    And Party B holds 500,000 of "Bund" as Margin
    And Party A has called for EUR 500,000
    And the other party offers 500,000 of "Bund"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:own-security-back-in-lots @limb:eligible-securities
  Scenario: No more goes back than is held, however many lots are offered
    Party B offers two lots of 300,000, and holds 500,000 from Party A. The other 100,000 would be
    new Margin, and the bonds are not listed for Party B. So the call is 100,000 short.

    Given "Bund" is eligible from Party A at a Valuation Percentage of 100%
    And Party B holds 500,000 of "Bund" as Margin
    And Party A has called for EUR 600,000
    And the other party offers 300,000 of "Bund"
    And the other party offers 300,000 of "Bund"
    When the delivery is checked
    Then it is worth EUR 500,000 after Valuation Percentages
    And the delivery falls short by EUR 100,000
    And the delivery is not acceptable

  @id:own-currency-not-from-other @limb:eligible-cash
  Scenario: A currency that is listed for one party is not eligible from the other
    Dollars are listed for Party B alone, and here Party A offers them.

    Given cash in USD is eligible from Party B at a Valuation Percentage of 90%
    And Party B has called for EUR 700,000
    And the other party offers USD 1,000,000 in cash
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:own-security-as-substitute @limb:eligible-securities @limb:equal-margin-value
  Scenario: A substitute has to be eligible from the party that offers it
    Party A gave the cash, and offers bonds that are listed for Party B alone. They count for
    nothing, so the whole 500,000 is lacking.

    Given "Bund" is eligible from Party B at a Valuation Percentage of 100%
    And Party B holds EUR 500,000 in cash as Margin
    And Party A asks for a substitution
    And the replacement offered is 600,000 of "Bund"
    And the holder consents
    When the substitution is considered
    Then the replacement falls short by EUR 500,000
    And the substitution may not go ahead
