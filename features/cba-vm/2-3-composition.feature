@clause:2(3)
Feature: Composition of Margin
  The Provider chooses what to deliver, but must first give back Margin that it holds from the Recipient.

  Background:
    Given an agreement in CZK
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000

  @id:free-choice @limb:provider-chooses
  Scenario: A Provider that holds no Margin may mix cash and securities
    400,000 in cash and shares worth 600,000 meet a call for 1,000,000.

    Given Party A has called for CZK 1,000,000
    And the other party offers CZK 400,000 in cash
    And the other party offers 600 of "Vltava shares"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 1,000,000
    And the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:recipient-holdings-irrelevant @limb:provider-chooses
  Scenario: What the Recipient holds does not limit the choice
    Party A gave cash before and may give shares now. The cash neither has to move nor counts towards this call.

    Given Party B holds CZK 2,000,000 in cash as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers 1,000 of "Vltava shares"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 1,000,000
    And the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:cash-kept @limb:cash-back-first
  Scenario: The Provider may not give securities while it keeps the Recipient's cash
    The shares are worth the 1,000,000 called, but Party B still holds 300,000 from Party A.

    Given Party B holds CZK 300,000 in cash as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers 1,000 of "Vltava shares"
    When the delivery is checked
    Then the delivery is enough
    But the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:cash-repaid-then-free @limb:cash-back-first @limb:provider-chooses
  Scenario: Once the cash is repaid, the Provider chooses the rest
    Party B repays all 300,000 and adds shares worth 700,000.

    Given Party B holds CZK 300,000 in cash as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers CZK 300,000 in cash
    And the other party offers 700 of "Vltava shares"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:one-heller-kept @limb:cash-back-first
  Scenario: All the cash must go back before anything new is given
    Party A would keep one heller of the 300,000 while delivering shares.

    Given Party A holds CZK 300,000 in cash as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers CZK 299,999.99 in cash
    And the other party offers 800 of "Vltava shares"
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:securities-kept @limb:securities-back-first
  Scenario: The Provider may not pay cash while it keeps the Recipient's securities
    Party A holds 500 of Party B's shares and must return them before it pays anything.

    Given Party A holds 500 of "Vltava shares" as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers CZK 1,000,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:securities-partly-returned @limb:securities-back-first
  Scenario: A small call is met by returning part of the securities
    200 of the 500 shares cover 200,000. Nothing new is given, so Party A may keep the rest.

    Given Party A holds 500 of "Vltava shares" as Margin
    And Party B has called for CZK 200,000
    And the other party offers 200 of "Vltava shares"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:either-kind-first @limb:securities-back-first @limb:cash-back-first
  Scenario: Cash does not rank ahead of securities among the things to return
    Party B meets the call with all 500 shares that it holds, and keeps the cash.

    Given Party B holds CZK 300,000 in cash as Margin
    And Party B holds 500 of "Vltava shares" as Margin
    And Party A has called for CZK 500,000
    And the other party offers 500 of "Vltava shares"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:more-of-the-same-is-new @limb:securities-back-first @limb:cash-back-first
  Scenario: Cash beyond what is held is new Margin
    Of the 500,000 paid, 300,000 is a repayment. The other 200,000 is new, and Party B still holds the shares.

    Given Party B holds CZK 300,000 in cash as Margin
    And Party B holds 500 of "Vltava shares" as Margin
    And Party A has called for CZK 500,000
    And the other party offers CZK 500,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:holdings-add-up @limb:cash-back-first
  Scenario: Earlier payments in one currency are repaid as one sum
    Party A holds 300,000 and 200,000. Repaying only 300,000 does not free it to give shares.

    Given Party A holds CZK 200,000 in cash as Margin
    And Party A holds CZK 300,000 in cash as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers CZK 300,000 in cash
    And the other party offers 700 of "Vltava shares"
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept

  @id:independent-amount-stays @limb:provider-chooses @limb:independent-as-margin @open:independent-amount-first
  Scenario: The reference does not require an Independent Amount to be returned first
    Party B keeps the 300,000 that it holds as an Independent Amount and meets the call in shares.
    To accept that is only what the reference does. Another system may want the cash repaid first.

    Given an Independent Amount of CZK 300,000 in favour of Party B
    And Party B holds CZK 300,000 in cash as an Independent Amount
    And Party A has called for CZK 1,000,000
    And the other party offers 1,000 of "Vltava shares"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:other-currency-is-new @limb:cash-back-first
  Scenario: Koruna do not repay euros
    Party B holds EUR 12,000, worth 300,000. The koruna are new Margin, and the euros must go back first.

    Given cash in EUR is eligible
    And EUR 1 is worth CZK 25
    And Party B holds EUR 12,000 in cash as Margin
    And Party A has called for CZK 300,000
    And the other party offers CZK 300,000 in cash
    When the delivery is checked
    Then the delivery is enough
    But the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:other-security-is-new @limb:securities-back-first
  Scenario: Bonds are not a return of shares
    The bonds are worth the same 500,000, but Party A must give back the shares that it holds.

    Given "CZGB 2032" is eligible
    And "CZGB 2032" is priced at CZK 100 per 100
    And Party A holds 500 of "Vltava shares" as Margin
    And Party B has called for CZK 500,000
    And the other party offers 500,000 of "CZGB 2032"
    When the delivery is checked
    Then the delivery is enough
    But the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:return-with-unlawful-shares @limb:securities-back-first @limb:lawful-at-transfer
  Scenario: Shares that go back still count when more of them, which are not eligible, come too
    The law of Party A's country does not let it take these shares as Margin. Of the 800 offered,
    500 are its own coming back, and count for 500,000. Only the other 300 count for nothing, so
    300,000 of the call is still owed.

    Given Party B holds 500 of "Vltava shares" as Margin
    And Party A has called for CZK 800,000
    And the other party offers 800 of "Vltava shares"
    And it is not legally eligible at transfer
    When the delivery is checked
    Then the delivery is not wholly eligible
    And it is worth CZK 500,000 after Valuation Percentages
    And the delivery falls short by CZK 300,000
    And the delivery is not acceptable

  @id:return-with-unlawful-bonds @limb:securities-back-first @limb:lawful-at-transfer
  Scenario: Cash can make up for the part of a delivery of bonds that is not a return
    The law of Party B's country does not let it take these bonds as Margin. Of the 1,200,000
    offered, 1,000,000 are its own coming back, and count. With 400,000 in cash that makes
    1,400,000, so only 100,000 of the call is still owed.

    Given "CZGB 2032" is eligible
    And "CZGB 2032" is priced at CZK 100 per 100
    And Party A holds 1,000,000 of "CZGB 2032" as Margin
    And Party B has called for CZK 1,500,000
    And the other party offers 1,200,000 of "CZGB 2032"
    And it is not legally eligible at transfer
    And the other party offers CZK 400,000 in cash
    When the delivery is checked
    Then the delivery is not wholly eligible
    And it is worth CZK 1,400,000 after Valuation Percentages
    And the delivery falls short by CZK 100,000
    And the delivery is not acceptable

  @id:repaid-cash-counts-once @limb:cash-back-first
  Scenario: Cash that is repaid counts once, beside the new cash
    Of the 450,000 paid, 300,000 is a repayment and 150,000 is new. That leaves the call 50,000
    short.

    Given Party B holds CZK 300,000 in cash as Margin
    And Party A has called for CZK 500,000
    And the other party offers CZK 450,000 in cash
    When the delivery is checked
    Then it is worth CZK 450,000 after Valuation Percentages
    And the delivery falls short by CZK 50,000
