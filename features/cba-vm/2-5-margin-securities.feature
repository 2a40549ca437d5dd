@clause:2(5)
Feature: Margin Securities
  Securities are acceptable only if the parties have named them and the law of the Recipient's
  country allows them at the time of transfer.

  Background:
    Given an agreement in CZK
    And "CZGB 2032" is eligible
    And "CZGB 2032" is priced at CZK 100 per 100
    And "Vltava shares" is priced at CZK 1,000

  @id:named-and-lawful @limb:specified-securities @limb:lawful-at-transfer
  Scenario: Securities that are named and lawful are acceptable
    A nominal 2,000,000 at par meets the call.

    Given Party A has called for CZK 2,000,000
    And the other party offers 2,000,000 of "CZGB 2032"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is enough
    And the delivery is acceptable

  @id:lawful-but-not-named @limb:specified-securities @limb:still-owed
  Scenario: Lawful securities that were not named are not acceptable
    The shares count for nothing, so the whole 2,000,000 is still owed.

    Given Party B has called for CZK 2,000,000
    And the other party offers 2,000 of "Vltava shares"
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of CZK 0
    And the delivery falls short by CZK 2,000,000
    And the delivery is not acceptable

  @id:named-but-unlawful @limb:lawful-at-transfer @limb:still-owed
  Scenario: Named securities that the law does not allow are not acceptable
    Both tests must be passed, so the whole 2,000,000 is still owed.

    Given Party A has called for CZK 2,000,000
    And the other party offers 2,000,000 of "CZGB 2032"
    And it is not legally eligible at transfer
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery falls short by CZK 2,000,000
    And the delivery is not acceptable

  @id:home-government-not-enough @limb:specified-securities
  Scenario: A short bond of the Recipient's own government must be named like any other
    This annex makes no exception for a three-year Czech government bond.

    Given Party A has its head office in CZ
    And "CZGB 2028" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And "CZGB 2028" is priced at CZK 100 per 100
    And Party A has called for CZK 2,000,000
    And the other party offers 2,000,000 of "CZGB 2028"
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:partly-eligible @limb:still-owed
  Scenario: Only the eligible part of a delivery counts
    The bonds cover 1,500,000. The shares were not named, so 500,000 is still owed.

    Given Party B has called for CZK 2,000,000
    And the other party offers 1,500,000 of "CZGB 2032"
    And the other party offers 500 of "Vltava shares"
    When the delivery is checked
    Then the delivery is not wholly eligible
    And its eligible items have a Market Value of CZK 1,500,000
    And it is worth CZK 1,500,000 after Valuation Percentages
    And the delivery falls short by CZK 500,000
    And the delivery is not acceptable

  @id:surplus-unnamed-shares @limb:specified-securities @limb:call @reading:surplus-ineligible
  Scenario: Bonds cover Party A's call, but come with shares that were never named
    The bonds alone are worth the 2,000,000 called. The shares count for nothing, and either spoil
    the delivery or are disregarded.

    Given Party A has called for CZK 2,000,000
    And the other party offers 2,000,000 of "CZGB 2032"
    And the other party offers 100 of "Vltava shares"
    When the delivery is checked
    Then it is worth CZK 2,000,000 after Valuation Percentages
    And the delivery is enough
    And on the "spoils" reading, the delivery is not acceptable
    But on the "disregarded" reading, the delivery is acceptable

  @id:surplus-unlawful-bonds @limb:lawful-at-transfer @limb:call @reading:surplus-ineligible
  Scenario: Cash covers Party B's call, but comes with bonds that the law does not allow
    The cash alone is the 1,000,000 called. The bonds count for nothing, and either spoil the
    delivery or are disregarded.

    Given Party B has called for CZK 1,000,000
    And the other party offers CZK 1,000,000 in cash
    And the other party offers 200,000 of "CZGB 2032"
    And it is not legally eligible at transfer
    When the delivery is checked
    Then it is worth CZK 1,000,000 after Valuation Percentages
    And the delivery is enough
    And on the "spoils" reading, the delivery is not acceptable
    But on the "disregarded" reading, the delivery is acceptable

  @id:unnamed-held @limb:still-owed @limb:specified-securities
  Scenario: Securities that were never named do not reduce the exposure
    Only the bonds' 1,000,000 comes off the 3,000,000.

    Given a derivative worth CZK 3,000,000 to Party A
    And Party A holds 1,000,000 of "CZGB 2032" as Margin
    And Party A holds 500 of "Vltava shares" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:unlawful-held @limb:still-owed @limb:lawful-at-transfer
  Scenario: Securities that were unlawful when transferred do not reduce the exposure
    No notice is needed. The bonds never met the call, so all 3,000,000 is still owed.

    Given a derivative worth CZK 3,000,000 to Party B
    And Party B holds 3,000,000 of "CZGB 2032" as Margin
    And it was not legally eligible at transfer
    When margin is calculated
    Then the Net Exposure VM is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B

  @id:lawful-held @limb:lawful-at-transfer @limb:specified-securities
  Scenario: Named securities that were lawful at transfer reduce the call
    Both conditions are met, so the bonds cover 400,000 of the 1,000,000.

    Given a derivative worth CZK 1,000,000 to Party A
    And Party A holds 400,000 of "CZGB 2032" as Margin
    And it was legally eligible at transfer
    When margin is calculated
    Then the Net Exposure VM is CZK 600,000 in favour of Party A
    And Party B must transfer CZK 600,000 to Party A
