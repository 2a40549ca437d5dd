@clause:1(2)
Feature: A price or a rate that is missing
  Wherever something has to be valued, a figure that nobody has supplied is never assumed. No
  bond is taken at par, and no currency at one for one. The annex does not speak of this. It is a
  standing term, as is the rule that a return is stated at its Market Value.

  Background:
    Given an agreement in CZK

  @id:no-rate-for-a-price @limb:conversion
  Scenario: A bond that is priced in dollars needs a rate for the dollar
    Its price is known, but not what a dollar is worth.

    Given "Vltava bond" is eligible
    And "Vltava bond" is priced at USD 100 per 100
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds 1,000,000 of "Vltava bond" as Margin
    When margin is calculated
    Then no answer can be given

  @id:no-rate-for-repo-cash @limb:conversion
  Scenario: A Repurchase Price in dollars needs a rate for the dollar
    The bonds are priced in the Base Currency, but the cash that is owed for them is not.

    Given "Vltava bond" is priced at CZK 100 per 100
    And a repo in which Party B sold 1,000,000 of "Vltava bond" with a Repurchase Price of USD 1,000,000
    And its Margin Ratio is 100%
    When margin is calculated
    Then no answer can be given

  @id:no-rate-for-a-delivery @limb:conversion
  Scenario: A delivery of dollars cannot be checked without a rate
    Dollars are eligible, but nothing shows whether 500,000 of them meet the call.

    Given cash in USD is eligible
    And Party A has called for CZK 500,000
    And the other party offers USD 500,000 in cash
    When the delivery is checked
    Then no answer can be given

  @id:no-price-for-a-delivery @limb:duty-to-transfer
  Scenario: A delivery of bonds cannot be checked without a price
    The bonds are eligible, but nothing shows whether they meet the call.

    Given "Vltava bond" is eligible
    And Party B has called for CZK 500,000
    And the other party offers 500,000 of "Vltava bond"
    When the delivery is checked
    Then no answer can be given

  @id:no-rate-for-a-substitute @limb:conversion
  Scenario: Dollars that are offered as a substitute need a rate
    Without one, nothing shows whether they are worth as much as the cash that they replace.

    Given cash in USD is eligible
    And Party B holds CZK 500,000 in cash as Margin
    And Party A asks for a substitution
    And the replacement offered is USD 500,000 in cash
    And the holder consents
    When the substitution is considered
    Then no answer can be given

  @id:no-price-for-a-substitute @limb:substitution-applies
  Scenario: Bonds that are offered as a substitute need a price
    Without one, nothing shows whether they are worth as much as the cash that they replace.

    Given "Vltava bond" is eligible
    And Party A holds CZK 500,000 in cash as Margin
    And Party B asks for a substitution
    And the replacement offered is 500,000 of "Vltava bond"
    And the holder consents
    When the substitution is considered
    Then no answer can be given

  @id:no-rate-for-a-return @limb:conversion
  Scenario: A return of dollars cannot be valued without a rate
    The dollars must go back, but the answer has to state their worth in the Base Currency.

    Given cash in USD is eligible
    And Party B holds USD 500,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then no answer can be given

  @id:no-price-for-a-return @limb:return-on-discharge
  Scenario: A return of bonds cannot be valued without a price
    The bonds must go back, but the answer has to state their Market Value.

    Given "Vltava bond" is eligible
    And Party A holds 500,000 of "Vltava bond" as Margin for the derivatives
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then no answer can be given
