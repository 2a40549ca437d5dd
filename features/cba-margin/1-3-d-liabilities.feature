@clause:1(3)
Feature: Liabilities
  A party's Liabilities are the securities that it must return, the money that it must pay and
  the Distributions that it must pass on. Margin that it holds is among them. For derivatives, the
  same Margin counts as a Margin Claim instead.

  Background:
    Given an agreement in CZK
    And "Morava share" is priced at CZK 1,000

  @id:purchased-securities-in-full @limb:securities-received @limb:repurchase-price
  Scenario: The Margin Ratio multiplies the Repurchase Price and not the Buyer's securities
    Party A owes 10,000,000 at 105%, or 10,500,000. Party B's bonds count at their Market Value
    of 9,800,000.

    Given "Vltava bond" is priced at CZK 9,800
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 105%
    When margin is calculated
    Then the Net Exposure is CZK 700,000 in favour of Party B
    And Party A must transfer CZK 700,000 to Party B

  @id:bond-priced-per-hundred @limb:securities-received
  Scenario: A bond is valued on its nominal amount
    10,000,000 nominal at 97 per 100 is 9,700,000, against a Repurchase Price of 10,000,000.

    Given "Vltava bond" is priced at CZK 97 per 100
    And a repo in which Party B sold 10,000,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:no-percentage-on-transactions @limb:securities-received @limb:loaned-securities
  Scenario: A Valuation Percentage does not apply to securities bought or borrowed
    The shares would count at 80% as Margin, but these are not Margin. The repo gives Party A
    1,200,000 less 1,000,000, and the loan gives it 2,000,000.

    Given "Morava share" is eligible at a Valuation Percentage of 80%
    And a repo in which Party B sold 1,000 of "Morava share" with a Repurchase Price of CZK 1,200,000
    And its Margin Ratio is 100%
    And a securities loan in which Party B borrowed 2,000 of "Morava share"
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure for the repos is CZK 200,000 in favour of Party A
    And Party B must transfer CZK 200,000 to Party A for the repos
    And the Net Exposure for the securities loans is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A for the securities loans

  @id:borrowed-securities @limb:loaned-securities @limb:cash-margin-held
  Scenario: Borrowed securities are multiplied by the Margin Ratio, and the Margin is not
    Party B owes 10,000,000 of shares at 105%, or 10,500,000. Party A owes back cash of
    10,000,000.

    Given a securities loan in which Party B borrowed 10,000 of "Morava share"
    And its Margin Ratio is 105%
    And Party A holds CZK 10,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party A
    And Party B must transfer CZK 500,000 to Party A

  @id:missing-price @limb:securities-received
  Scenario: There is no answer without a price that is needed
    The bonds sold have no price, so the Buyer's Liabilities cannot be found.

    Given a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    When margin is calculated
    Then no answer can be given

  @id:securities-margin-at-percentage @limb:securities-margin-held
  Scenario: Securities Margin counts once at its Valuation Percentage
    Party A holds bonds worth 4,000,000, which at 90% count for 3,600,000 against the loan's
    5,000,000.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 10,000
    And a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds 400 of "Vltava bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,400,000 in favour of Party A
    And Party B must transfer CZK 1,400,000 to Party A

  @id:securities-margin-in-full @limb:securities-margin-held
  Scenario: Securities Margin with no Valuation Percentage counts in full
    Party B holds bonds worth EUR 160,000, or 4,000,000, against the loan's 5,000,000.

    Given "Vltava bond" is eligible
    And EUR 1 is worth CZK 25
    And "Vltava bond" is priced at EUR 80 per 100
    And a securities loan in which Party A borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds 200,000 of "Vltava bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B

  @id:koruna-at-percentage @limb:cash-margin-held
  Scenario: A Valuation Percentage can apply to cash in the Base Currency
    4,000,000 at 98% is 3,920,000, against the loan's 5,000,000.

    Given cash in CZK is eligible at a Valuation Percentage of 98%
    And a securities loan in which Party A borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds CZK 4,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,080,000 in favour of Party B
    And Party A must transfer CZK 1,080,000 to Party B

  @id:foreign-cash-at-percentage @limb:cash-margin-held
  Scenario: Foreign Cash Margin is converted and then takes its Valuation Percentage
    EUR 160,000 at 25 is 4,000,000. At 95% it counts for 3,800,000 against the loan's 5,000,000.

    Given cash in EUR is eligible at a Valuation Percentage of 95%
    And EUR 1 is worth CZK 25
    And a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds EUR 160,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,200,000 in favour of Party A
    And Party B must transfer CZK 1,200,000 to Party A

  @id:margin-held-by-both @limb:cash-margin-held @limb:securities-margin-held
  Scenario: Margin counts against whichever party holds it
    Party B owes the loan's 5,000,000 and cash of 600,000. Party A owes cash of 1,000,000 and
    bonds that count for 1,800,000. The excess is 2,800,000.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 10,000
    And a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds CZK 600,000 in cash as Margin
    And Party A holds CZK 1,000,000 in cash as Margin
    And Party A holds 200 of "Vltava bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 2,800,000 in favour of Party A
    And Party B must transfer CZK 2,800,000 to Party A

  @id:positive-interest-added @limb:accrued-interest
  Scenario: Unpaid interest adds to the holder's Liabilities
    Party A owes 4,000,000 plus 30,000, against the loan's 5,000,000.

    Given a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds CZK 4,000,000 in cash as Margin
    And interest of CZK 30,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is CZK 970,000 in favour of Party A
    And Party B must transfer CZK 970,000 to Party A

  @id:negative-interest-deducted @limb:accrued-interest
  Scenario: Unpaid negative interest reduces the holder's Liabilities, with no election
    Party B owes 4,000,000 less 30,000, against the loan's 5,000,000.

    Given a securities loan in which Party A borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds CZK 4,000,000 in cash as Margin
    And interest of CZK -30,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is CZK 1,030,000 in favour of Party B
    And Party A must transfer CZK 1,030,000 to Party B

  @id:foreign-interest-converted @limb:accrued-interest @limb:conversion
  Scenario: Unpaid interest is converted with the cash that earned it
    USD 100,000 plus USD 1,000 is 2,222,000 at 22, against the loan's 3,000,000.

    Given cash in USD is eligible
    And USD 1 is worth CZK 22
    And a securities loan in which Party B borrowed 3,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds USD 100,000 in cash as Margin
    And interest of USD 1,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is CZK 778,000 in favour of Party A
    And Party B must transfer CZK 778,000 to Party A

  @id:percentage-on-interest @limb:accrued-interest @limb:cash-margin-held
  Scenario: The Valuation Percentage applies to the interest as well as the cash
    EUR 200,000 plus EUR 4,000 is 5,100,000 at 25. At 90% it counts for 4,590,000 against the
    loan's 5,000,000. Leaving the interest at 100% would give a call for 400,000.

    Given cash in EUR is eligible at a Valuation Percentage of 90%
    And EUR 1 is worth CZK 25
    And a securities loan in which Party A borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds EUR 200,000 in cash as Margin
    And interest of EUR 4,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is CZK 410,000 in favour of Party B
    And Party A must transfer CZK 410,000 to Party B

  @id:percentage-on-negative-interest @limb:accrued-interest @limb:cash-margin-held
  Scenario: The Valuation Percentage applies to negative interest too
    5,000,000 less 100,000 is 4,900,000. At 90% it counts for 4,410,000 against the loan's
    5,000,000.

    Given cash in CZK is eligible at a Valuation Percentage of 90%
    And a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds CZK 5,000,000 in cash as Margin
    And interest of CZK -100,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is CZK 590,000 in favour of Party A
    And Party B must transfer CZK 590,000 to Party A

  @id:distribution-owed-by-buyer @limb:distributions
  Scenario: A Distribution that the Buyer has not passed on counts against it
    Party B owes 10,200,000. Party A owes bonds worth 10,000,000 and a coupon of 50,000.

    Given "Vltava bond" is priced at CZK 10,000
    And a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a Distribution of CZK 50,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is CZK 150,000 in favour of Party A
    And Party B must transfer CZK 150,000 to Party A

  @id:distribution-in-price-currency @limb:distributions
  Scenario: A Distribution is converted from the currency in which it was paid
    Party A owes 10,200,000. Party B owes bonds worth EUR 400,000 and a coupon of EUR 12,000,
    together 10,300,000 at 25.

    Given EUR 1 is worth CZK 25
    And "Vltava bond" is priced at EUR 400
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a Distribution of EUR 12,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is CZK 100,000 in favour of Party A
    And Party B must transfer CZK 100,000 to Party A

  @id:distribution-owed-by-borrower @limb:distributions
  Scenario: The Margin Ratio does not apply to a Borrower's Distribution
    Party A owes 10,000,000 of shares at 110%, or 11,000,000, and a dividend of 200,000 at its
    plain amount.

    Given a securities loan in which Party A borrowed 10,000 of "Morava share"
    And its Margin Ratio is 110%
    And a Distribution of CZK 200,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is CZK 11,200,000 in favour of Party B
    And Party A must transfer CZK 11,200,000 to Party B

  @id:foreign-distribution-on-loan @limb:distributions
  Scenario: A Borrower's foreign Distribution is converted
    Party B owes bonds worth USD 100,000 and a coupon of USD 5,000. At 22 that is 2,310,000.

    Given USD 1 is worth CZK 22
    And "Labe bond" is priced at USD 1,000
    And a securities loan in which Party B borrowed 100 of "Labe bond"
    And its Margin Ratio is 100%
    And a Distribution of USD 5,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is CZK 2,310,000 in favour of Party A
    And Party B must transfer CZK 2,310,000 to Party A

  @id:distribution-on-margin @limb:distributions
  Scenario: The Valuation Percentage does not apply to a Distribution on Margin
    Party A's bonds are worth 4,000,000 and count for 3,600,000. It also owes a coupon of
    100,000 in full, against the loan's 5,000,000.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 10,000
    And a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds 400 of "Vltava bond" as Margin
    And a Distribution of CZK 100,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is CZK 1,300,000 in favour of Party A
    And Party B must transfer CZK 1,300,000 to Party A

  @id:distribution-on-margin-held-by-b @limb:distributions @limb:distributions-apply
  Scenario: A dividend on shares held as Margin counts in full
    Party B's shares are worth 2,000,000 and count for 1,400,000 at 70%. It also owes a dividend of
    50,000 in full, against the loan's 3,000,000. That leaves 1,550,000.

    Given "Delta shares" is eligible at a Valuation Percentage of 70%
    And "Delta shares" is priced at CZK 100
    And a securities loan in which Party A borrowed 3,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds 20,000 of "Delta shares" as Margin
    And a Distribution of CZK 50,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is CZK 1,550,000 in favour of Party B
    And Party A must transfer CZK 1,550,000 to Party B

  @id:percentage-of-zero @limb:margin-claims
  Scenario: Securities at a Valuation Percentage of 0% cover nothing
    An agreed 0% is not the same as no percentage. The shares are worth 400,000 and count for nil,
    so the whole 1,000,000 is called.

    Given "Delta shares" is eligible at a Valuation Percentage of 0%
    And "Delta shares" is priced at CZK 100
    And a derivative worth CZK 1,000,000 to Party B
    And Party B holds 4,000 of "Delta shares" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B

  @id:fraction-of-a-unit @limb:margin-claims
  Scenario: A fraction of a unit has its share of the Market Value
    400.5 fund units at 1,000 are worth 400,500. That leaves 599,500 of the 1,000,000 to call.

    Given "Money fund units" is eligible
    And "Money fund units" is priced at CZK 1,000
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds 400.5 of "Money fund units" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 599,500 in favour of Party A
    And Party B must transfer CZK 599,500 to Party A

  @id:price-per-thousand @limb:margin-claims
  Scenario: A price may be quoted for 1,000 of face value
    A face value of 400,000 at 990 for each 1,000 is worth 396,000. That leaves 604,000 of the
    1,000,000 to call.

    Given "Delta notes" is eligible
    And "Delta notes" is priced at CZK 990 per 1,000
    And a derivative worth CZK 1,000,000 to Party B
    And Party B holds 400,000 of "Delta notes" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 604,000 in favour of Party B
    And Party A must transfer CZK 604,000 to Party B

  @id:same-asset-received-twice @limb:margin-claims
  Scenario: Each transfer of the same asset counts against its holder
    Party A has received cash twice, 400,000 and 100,000, and shares twice, worth 200,000 and
    50,000. Together they cover 750,000 of the 1,000,000.

    Given "Morava share" is eligible
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 400,000 in cash as Margin
    And Party A holds CZK 100,000 in cash as Margin
    And Party A holds 200 of "Morava share" as Margin
    And Party A holds 50 of "Morava share" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 250,000 in favour of Party A
    And Party B must transfer CZK 250,000 to Party A
