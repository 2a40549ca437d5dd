@clause:2(3)
Feature: Composition of Margin
  The Provider chooses what to deliver, but it must first hand back any Margin that it holds
  from the Recipient.

  Background:
    Given an agreement in CZK
    And "Vltava bond" is eligible
    And "Labe bond" is eligible
    And "Vltava bond" is priced at CZK 10,000
    And "Labe bond" is priced at CZK 10,000

  @id:free-choice @limb:provider-chooses
  Scenario: A Provider that holds no Margin may deliver any eligible mix
    Party B chooses 400,000 in cash and 600,000 in bonds.

    Given Party A has called for CZK 1,000,000
    And the other party offers CZK 400,000 in cash
    And the other party offers 60 of "Vltava bond"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:recipient-holdings-irrelevant @limb:provider-chooses
  Scenario: What the Recipient already holds does not limit the choice
    Party B holds cash from Party A, but Party A holds nothing and may now deliver bonds.

    Given Party B holds CZK 2,000,000 in cash as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "Vltava bond"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:cash-kept @limb:repay-cash-first
  Scenario: New securities may not be delivered while the Recipient's cash is kept
    Party B holds 400,000 from Party A and must repay it first. The bonds are eligible and
    enough, but out of turn.

    Given Party B holds CZK 400,000 in cash as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "Vltava bond"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is enough
    And the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:cash-repaid-then-choice @limb:repay-cash-first @limb:provider-chooses
  Scenario: Once the cash is repaid, the Provider chooses the rest
    Party A repays the whole 400,000 and adds bonds worth 600,000.

    Given Party A holds CZK 400,000 in cash as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers CZK 400,000 in cash
    And the other party offers 60 of "Vltava bond"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:cash-nearly-repaid @limb:repay-cash-first
  Scenario: All the cash must be repaid before anything new is delivered
    Party A would keep 0.01 of the 400,000 while delivering new bonds.

    Given Party A holds CZK 400,000 in cash as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers CZK 399,999.99 in cash
    And the other party offers 70 of "Vltava bond"
    When the delivery is checked
    Then the delivery is enough
    And the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:part-repayment @limb:repay-cash-first
  Scenario: A call for less than the cash held is met by repaying part
    Party B repays 1,000,000 of the 3,000,000 and delivers nothing new.

    Given Party B holds CZK 3,000,000 in cash as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers CZK 1,000,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:several-payments-repaid @limb:repay-cash-first
  Scenario: Cash received in several payments is repaid as one debt
    Party B holds 300,000 and 200,000. Paying the first amount alone, with new bonds, would
    leave 200,000 with it.

    Given Party B holds CZK 300,000 in cash as Margin
    And Party B holds CZK 200,000 in cash as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers CZK 300,000 in cash
    And the other party offers 70 of "Vltava bond"
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:repaid-in-parts @limb:repay-cash-first @limb:provider-chooses
  Scenario: The cash may be repaid in parts
    Party A repays its 500,000 as 300,000 and 200,000, and is then free to add bonds worth
    500,000.

    Given Party A holds CZK 500,000 in cash as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers CZK 300,000 in cash
    And the other party offers CZK 200,000 in cash
    And the other party offers 50 of "Vltava bond"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:other-currency-is-new @limb:repay-cash-first
  Scenario: Cash in another currency is not a repayment
    Party B holds euros, so koruna would be new Margin.

    Given cash in EUR is eligible
    And EUR 1 is worth CZK 25
    And Party B holds EUR 40,000 in cash as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers CZK 1,000,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:other-securities-are-new @limb:return-securities-first
  Scenario: Different securities are not a return
    Party A holds Vltava bonds and offers Labe bonds of the same value.

    Given Party A holds 100 of "Vltava bond" as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "Labe bond"
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:securities-returned-then-cash @limb:return-securities-first @limb:provider-chooses
  Scenario: Once the securities are returned, cash may make up the rest
    Party B returns all 60 bonds, worth 600,000, and adds 400,000.

    Given Party B holds 60 of "Vltava bond" as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers 60 of "Vltava bond"
    And the other party offers CZK 400,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:more-of-one-kind @limb:return-securities-first @limb:repay-cash-first
  Scenario: Paying more cash than is held is new Margin
    Party B holds 400,000 and 60 bonds. Of the 1,000,000 offered, 600,000 is new, and the bonds
    would stay with it.

    Given Party B holds CZK 400,000 in cash as Margin
    And Party B holds 60 of "Vltava bond" as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers CZK 1,000,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is not kept
    And the delivery is not acceptable

  @id:choice-among-returns @limb:return-securities-first @limb:provider-chooses
  Scenario: The Provider may choose which earlier Margin goes back
    Party A holds both cash and bonds. Returning 100 of its 150 bonds meets the call with
    nothing new.

    Given Party A holds CZK 2,000,000 in cash as Margin
    And Party A holds 150 of "Vltava bond" as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "Vltava bond"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:home-bonds-go-back @limb:return-securities-first @limb:home-government
  Scenario: Securities go back although they would not be acceptable as new Margin
    Party B took Czech bonds as its own government's. Party A is German, but must take them back.

    Given Party A has its head office in DE
    And Party B has its head office in CZ
    And "State bond" is priced at CZK 10,000
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And Party B holds 100 of "State bond" as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is eligible
    And the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:return-and-more-from-b @limb:return-securities-first @limb:home-government
  Scenario: Bonds that go back count, although more of the same bonds do not
    Party B returns the 60 Czech bonds that it holds, worth 600,000, and adds 40 more. Party A is
    German and need not take those 40 as new Margin. The call is still 400,000 short, and not the
    whole 1,000,000.

    Given Party A has its head office in DE
    And Party B has its head office in CZ
    And "State bond" is priced at CZK 10,000
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And Party B holds 60 of "State bond" as Margin
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of CZK 600,000
    And the delivery falls short by CZK 400,000
    And the delivery is not acceptable

  @id:return-and-more-from-a @limb:return-securities-first @limb:home-government
  Scenario: The bonds returned count together with new cash
    Party A offers 80 German bonds and 200,000 in cash. It holds 50 such bonds from Party B, and
    those count for 500,000. The other 30 are not eligible for a Czech Recipient. 500,000 and
    200,000 leave the call 300,000 short.

    Given Party A has its head office in DE
    And Party B has its head office in CZ
    And "State bond" is priced at CZK 10,000
    And "State bond" was issued by the central government of DE on 15 January 2025 and matures on 15 January 2028
    And Party A holds 50 of "State bond" as Margin
    And Party B has called for CZK 1,000,000
    And the other party offers 80 of "State bond"
    And the other party offers CZK 200,000 in cash
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of CZK 700,000
    And the delivery falls short by CZK 300,000
    And the delivery is not acceptable

  @id:cash-back-bonds-stay @limb:repay-cash-first
  Scenario: All of one kind may go back while another kind stays
    Party B repays exactly the 400,000 that it holds. It delivers nothing new, so it can keep the
    bonds.

    Given Party B holds CZK 400,000 in cash as Margin
    And Party B holds 60 of "Vltava bond" as Margin
    And Party A has called for CZK 400,000
    And the other party offers CZK 400,000 in cash
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

  @id:repaid-cash-counts-once @limb:repay-cash-first
  Scenario: Cash that is repaid counts once, beside the new cash
    Of the 450,000 paid, 300,000 is a repayment and 150,000 is new. That leaves the call 50,000
    short.

    Given Party B holds CZK 300,000 in cash as Margin
    And Party A has called for CZK 500,000
    And the other party offers CZK 450,000 in cash
    When the delivery is checked
    Then it is worth CZK 450,000 after Valuation Percentages
    And the delivery falls short by CZK 50,000
