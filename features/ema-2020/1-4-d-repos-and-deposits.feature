@clause:1(4)
Feature: Liabilities under repos, deposits and loans
  A repo's Seller is liable for the Repurchase Price and its Buyer for the securities, with either
  a Margin Ratio or a Haircut as the cushion. A deposit or loan is a liability of its debtor.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is priced at EUR 100 per 100

  @id:repo-securities-fallen @limb:repo-by-ratio @limb:net-liabilities
  Scenario: The Buyer is exposed when the securities are worth less than the price
    At a ratio of 100%, the Seller owes 1,000,000 and the Buyer owes bonds worth 940,000.

    Given "OAT 2032" is priced at EUR 94 per 100
    And a repo in which Party B sold 1,000,000 of "OAT 2032" with a Repurchase Price of EUR 1,000,000
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is EUR 60,000 in favour of Party A
    And Party B must transfer EUR 60,000 to Party A

  @id:repo-securities-risen @limb:repo-by-ratio @limb:net-liabilities
  Scenario: The Seller is exposed when the securities are worth more than the price
    At a ratio of 100%, the Buyer owes bonds worth 1,070,000 and the Seller owes 1,000,000.

    Given "OAT 2032" is priced at EUR 107 per 100
    And a repo in which Party B sold 1,000,000 of "OAT 2032" with a Repurchase Price of EUR 1,000,000
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is EUR 70,000 in favour of Party B
    And Party A must transfer EUR 70,000 to Party B

  @id:ratio-sold-by-b @limb:repo-by-ratio @limb:agreed-ratio @reading:ratio-reach
  Scenario: A Margin Ratio on a repo whose two sides are equal
    The price at 102% is 1,020,000. The bonds count for 1,000,000, or also for 1,020,000 if the
    ratio reaches them.

    Given a repo in which Party B sold 1,000,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Margin Ratio is 102%
    When margin is calculated
    Then on the "price" reading, the Net Exposure is EUR 20,000 in favour of Party A
    And on the "price" reading, Party B must transfer EUR 20,000 to Party A
    But on the "both" reading, the Net Exposure is zero
    And on the "both" reading, no Margin is due

  @id:ratio-sold-by-a @limb:repo-by-ratio @limb:repo-distributions @reading:ratio-reach
  Scenario: The reach of the ratio can decide who calls
    The price at 110% is 2,200,000. The Buyer owes bonds of 2,100,000, or 2,310,000 if the ratio
    reaches them. Its coupon of 30,000 is added without the ratio either way.

    Given a repo in which Party A sold 2,100,000 of "Bund 2030" with a Repurchase Price of EUR 2,000,000
    And its Margin Ratio is 110%
    And a Distribution of EUR 30,000 on it has not been passed on
    When margin is calculated
    Then on the "price" reading, the Net Exposure is EUR 70,000 in favour of Party B
    And on the "price" reading, Party A must transfer EUR 70,000 to Party B
    But on the "both" reading, the Net Exposure is EUR 140,000 in favour of Party A
    And on the "both" reading, Party B must transfer EUR 140,000 to Party A

  @id:repo-default-ratio @limb:default-repo-ratio @reading:ratio-reach
  Scenario: With no ratio agreed, a repo keeps the cover with which it began
    The ratio is 11,000,000 ÷ 10,000,000 = 110%, so the price counts for 10,100,000 × 110% =
    11,110,000. The bonds have fallen to 9,900,000, which is 10,890,000 if the ratio reaches them.

    Given "OAT 2032" is priced at EUR 90 per 100
    And a repo in which Party A sold 11,000,000 of "OAT 2032" with a Repurchase Price of EUR 10,100,000
    And it began with a Purchase Price of EUR 10,000,000 for securities worth EUR 11,000,000
    When margin is calculated
    Then on the "price" reading, the Net Exposure is EUR 1,210,000 in favour of Party B
    And on the "price" reading, Party A must transfer EUR 1,210,000 to Party B
    But on the "both" reading, the Net Exposure is EUR 220,000 in favour of Party B
    And on the "both" reading, Party A must transfer EUR 220,000 to Party B

  @id:repo-ratio-not-terminating @limb:default-repo-ratio @reading:ratio-reach
  Scenario: A new repo whose default ratio has endless decimals
    The ratio is 12,000,000 ÷ 9,000,000, or four thirds, so the price counts for exactly
    12,000,000. So do the bonds, unless the ratio lifts them to 16,000,000. The small minimum keeps
    a stray fraction of a cent from deciding.

    Given a Minimum Transfer Amount of EUR 10
    And a repo in which Party B sold 12,000,000 of "Bund 2030" with a Repurchase Price of EUR 9,000,000
    And it began with a Purchase Price of EUR 9,000,000 for securities worth EUR 12,000,000
    When margin is calculated
    Then on the "price" reading, the Net Exposure is zero
    And on the "price" reading, no Margin is due
    But on the "both" reading, the Net Exposure is EUR 4,000,000 in favour of Party B
    And on the "both" reading, Party A must transfer EUR 4,000,000 to Party B

  @id:repo-default-ratio-at-par @limb:default-repo-ratio @limb:repo-by-ratio
  Scenario: The Seller owes the day's Repurchase Price, not the Purchase Price
    The repo began with no cushion, so its ratio is 100%. The bonds have not moved, but the price
    has grown by 50,000.

    Given a repo in which Party A sold 10,000,000 of "Bund 2030" with a Repurchase Price of EUR 10,050,000
    And it began with a Purchase Price of EUR 10,000,000 for securities worth EUR 10,000,000
    When margin is calculated
    Then the Net Exposure is EUR 50,000 in favour of Party B
    And Party A must transfer EUR 50,000 to Party B

  @id:repo-agreed-ratio-prevails @limb:agreed-ratio
  Scenario: A repo's agreed ratio prevails over its opening figures
    The opening figures would give 110%, but 100% was agreed. The bonds exceed the price by
    100,000.

    Given a repo in which Party A sold 1,100,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Margin Ratio is 100%
    And it began with a Purchase Price of EUR 1,000,000 for securities worth EUR 1,100,000
    When margin is calculated
    Then the Net Exposure is EUR 100,000 in favour of Party A
    And Party B must transfer EUR 100,000 to Party A

  @id:haircut-sold-by-b @limb:repo-by-haircut
  Scenario: A Haircut is the share of the securities that counts
    A discount of 2% is a Haircut of 98%. The bonds count for 980,000 against a price of
    1,000,000.

    Given a repo in which Party B sold 1,000,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Haircut is 98%
    When margin is calculated
    Then the Net Exposure is EUR 20,000 in favour of Party A
    And Party B must transfer EUR 20,000 to Party A

  @id:haircut-sold-by-a @limb:repo-by-haircut
  Scenario: The Seller can call when the securities exceed the price after the Haircut
    The bonds count for 1,200,000 × 95% = 1,140,000 against a price of 1,000,000.

    Given a repo in which Party A sold 1,200,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Haircut is 95%
    When margin is calculated
    Then the Net Exposure is EUR 140,000 in favour of Party A
    And Party B must transfer EUR 140,000 to Party A

  @id:haircut-in-balance @limb:repo-by-haircut
  Scenario: A repo on a Haircut does not use the default ratio or the Valuation Percentage
    The bonds count for 1,000,000 × 90% = 900,000, which is the price. The 80% at which the same
    bonds would count as Margin plays no part.

    Given "Bund 2030" is eligible at a Valuation Percentage of 80%
    And a repo in which Party A sold 1,000,000 of "Bund 2030" with a Repurchase Price of EUR 900,000
    And its Haircut is 90%
    And it began with a Purchase Price of EUR 900,000 for securities worth EUR 1,000,000
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:haircut-distribution @limb:repo-distributions @limb:repo-by-haircut
  Scenario: The Buyer's unpaid Distribution is added without the Haircut
    The Buyer owes 1,000,000 × 90% + 40,000 = 940,000, and the Seller owes 1,000,000.

    Given a repo in which Party B sold 1,000,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Haircut is 90%
    And a Distribution of EUR 40,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 60,000 in favour of Party A
    And Party B must transfer EUR 60,000 to Party A

  @id:repos-both-ways @limb:net-liabilities @limb:repo-by-haircut
  Scenario: Repos in both directions are netted
    Party A owes a price of 2,000,000 and bonds that count for 980,000. Party B owes a price of
    1,000,000 and bonds that count for 1,900,000. The difference is 80,000.

    Given a repo in which Party A sold 2,000,000 of "Bund 2030" with a Repurchase Price of EUR 2,000,000
    And its Haircut is 95%
    And a repo in which Party B sold 1,000,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Haircut is 98%
    When margin is calculated
    Then the Net Exposure is EUR 80,000 in favour of Party B
    And Party A must transfer EUR 80,000 to Party B

  @id:repo-price-missing @limb:repo-by-haircut
  Scenario: A repo cannot be valued without a price for its securities
    No price is given for the bonds sold, so the Buyer's Liabilities are unknown.

    Given a repo in which Party A sold 1,000,000 of "OAT 2032" with a Repurchase Price of EUR 1,000,000
    And its Haircut is 98%
    When margin is calculated
    Then no answer can be given

  @id:deposit-owed-by-b @limb:deposits-and-loans
  Scenario: A deposit is a liability of the party that took it
    The deposit counts at 2,000,000, with no ratio or Haircut.

    Given a deposit of EUR 2,000,000 owed by Party B
    When margin is calculated
    Then the Net Exposure is EUR 2,000,000 in favour of Party A
    And Party B must transfer EUR 2,000,000 to Party A

  @id:loan-owed-by-a @limb:deposits-and-loans @limb:margin-held
  Scenario: A loan is margined like any other liability
    Party A owes 2,000,000 and has given 1,500,000, which leaves 500,000.

    Given a loan of EUR 2,000,000 owed by Party A
    And Party B holds EUR 1,500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party B
    And Party A must transfer EUR 500,000 to Party B

  @id:repo-agreed-ratio-below-par @limb:repo-by-ratio @limb:agreed-ratio @reading:ratio-reach
  Scenario: An agreed Margin Ratio may be below 100%
    The price at 98% is 980,000. The bonds count for 900,000, or for 882,000 if the ratio reaches
    them.

    Given a repo in which Party B sold 900,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Margin Ratio is 98%
    When margin is calculated
    Then on the "price" reading, the Net Exposure is EUR 80,000 in favour of Party A
    And on the "price" reading, Party B must transfer EUR 80,000 to Party A
    But on the "both" reading, the Net Exposure is EUR 98,000 in favour of Party A
    And on the "both" reading, Party B must transfer EUR 98,000 to Party A

  @id:repo-default-ratio-below-par @limb:default-repo-ratio @reading:ratio-reach
  Scenario: A repo that began short of cover has a default ratio below 100%
    The ratio is 950,000 ÷ 1,000,000 = 95%, so the price counts for 950,000. The bonds count for
    900,000, or for 855,000 if the ratio reaches them.

    Given a repo in which Party A sold 900,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And it began with a Purchase Price of EUR 1,000,000 for securities worth EUR 950,000
    When margin is calculated
    Then on the "price" reading, the Net Exposure is EUR 50,000 in favour of Party B
    And on the "price" reading, Party A must transfer EUR 50,000 to Party B
    But on the "both" reading, the Net Exposure is EUR 95,000 in favour of Party B
    And on the "both" reading, Party A must transfer EUR 95,000 to Party B

  @id:repo-default-ratio-in-dollars @limb:default-repo-ratio @limb:conversion @reading:ratio-reach
  Scenario: The exchange rate converts the Repurchase Price and leaves the default ratio alone
    Both opening figures are in dollars, and give 110%. The price is EUR 800,000 at 0.80, and so
    counts for 880,000. The bonds count for 750,000, or for 825,000 if the ratio reaches them.

    Given USD 1 is worth EUR 0.80
    And a repo in which Party B sold 750,000 of "Bund 2030" with a Repurchase Price of USD 1,000,000
    And it began with a Purchase Price of USD 1,000,000 for securities worth USD 1,100,000
    When margin is calculated
    Then on the "price" reading, the Net Exposure is EUR 130,000 in favour of Party A
    And on the "price" reading, Party B must transfer EUR 130,000 to Party A
    But on the "both" reading, the Net Exposure is EUR 55,000 in favour of Party A
    And on the "both" reading, Party B must transfer EUR 55,000 to Party A
