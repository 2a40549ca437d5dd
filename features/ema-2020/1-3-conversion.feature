@clause:1(3)
Feature: Conversion into the Base Currency
  Every amount in another currency is converted before it is added in. Nothing is rounded on the
  way.

  Background:
    Given an agreement in EUR
    And USD 1 is worth EUR 0.80
    And GBP 1 is worth EUR 1.20

  @id:foreign-derivatives @limb:conversion @limb:base-currency
  Scenario: Each derivative is converted at its own rate
    Dollars of 1,000,000 are 800,000 in euro, and pounds of 250,000 are 300,000. With 100,000 in
    euro, Party A is owed 800,000 − 300,000 + 100,000 = 600,000.

    Given a derivative worth USD 1,000,000 to Party A
    And a derivative worth GBP 250,000 to Party B
    And a derivative worth EUR 100,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 600,000 in favour of Party A
    And Party B must transfer EUR 600,000 to Party A

  @id:foreign-deposit @limb:conversion
  Scenario: A deposit in another currency is converted
    Pounds of 500,000 at 1.20 are 600,000 in euro.

    Given a deposit of GBP 500,000 owed by Party A
    When margin is calculated
    Then the Net Exposure is EUR 600,000 in favour of Party B
    And Party A must transfer EUR 600,000 to Party B

  @id:repo-in-two-currencies @limb:conversion
  Scenario: The two sides of a repo are converted separately
    The price is 1,000,000 pounds, or 1,200,000 in euro. The bonds are worth 1,250,000 dollars, or
    1,000,000 in euro, and count at 90% for 900,000.

    Given "Treasury 2031" is priced at USD 100 per 100
    And a repo in which Party B sold 1,250,000 of "Treasury 2031" with a Repurchase Price of GBP 1,000,000
    And its Haircut is 90%
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:repo-foreign-distribution @limb:conversion @limb:repo-distributions
  Scenario: A Distribution under a repo is converted from the currency of the securities
    The bonds and their coupon are in dollars, and the price is in pounds. The Buyer owes
    1,000,000 + 40,000 in euro, and the Seller owes 1,200,000.

    Given "Treasury 2031" is priced at USD 100 per 100
    And a repo in which Party A sold 1,250,000 of "Treasury 2031" with a Repurchase Price of GBP 1,000,000
    And its Margin Ratio is 100%
    And a Distribution of USD 50,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 160,000 in favour of Party B
    And Party A must transfer EUR 160,000 to Party B

  @id:foreign-loaned-securities @limb:conversion @limb:loan-distributions
  Scenario: Loaned Securities and their Distribution are converted
    The shares are worth 1,000,000 pounds, or 1,050,000 at the ratio. With the dividend that is
    1,100,000 pounds, which is 1,320,000 in euro.

    Given "Acme shares" is priced at GBP 50
    And a securities loan in which Party A borrowed 20,000 of "Acme shares"
    And its Margin Ratio is 105%
    And a Distribution of GBP 50,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 1,320,000 in favour of Party B
    And Party A must transfer EUR 1,320,000 to Party B

  @id:foreign-cash-and-interest @limb:conversion @limb:cash-value @limb:margin-interest
  Scenario: Cash Margin and its interest are converted
    Dollars of 5,000,000 are 4,000,000 in euro, and interest of 25,000 is 20,000. That leaves
    5,000,000 − 4,020,000 = 980,000.

    Given cash in USD is eligible
    And a derivative worth EUR 5,000,000 to Party A
    And Party A holds USD 5,000,000 in cash as Margin
    And interest of USD 25,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 980,000 in favour of Party A
    And Party B must transfer EUR 980,000 to Party A

  @id:foreign-margin-securities @limb:conversion @limb:margin-distributions
  Scenario: Margin Securities and their Distribution are converted
    The bonds are worth 800,000 in euro and count at 95% for 760,000. The coupon adds 20,000,
    which leaves 1,000,000 − 780,000 = 220,000.

    Given "Treasury 2031" is eligible at a Valuation Percentage of 95%
    And "Treasury 2031" is priced at USD 100 per 100
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds 1,000,000 of "Treasury 2031" as Margin
    And a Distribution of USD 25,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 220,000 in favour of Party B
    And Party A must transfer EUR 220,000 to Party B

  @id:rate-not-rounded @limb:conversion
  Scenario: An exchange rate is used with all its decimals
    Yen of 10,000,000,000 at 0.006125 are 61,250,000 in euro. A rate cut to four decimals would
    give 61,000,000.

    Given JPY 1 is worth EUR 0.006125
    And a derivative worth JPY 10,000,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 61,250,000 in favour of Party B
    And Party A must transfer EUR 61,250,000 to Party B

  @id:rate-for-margin-not-rounded @limb:conversion @limb:cash-value
  Scenario: Cash Margin is converted with all the decimals of its rate
    Forints of 400,000,000 at 0.002525 are 1,010,000 in euro, which leaves 1,500,000 − 1,010,000 =
    490,000. A rate cut to four decimals would leave 500,000.

    Given cash in HUF is eligible
    And HUF 1 is worth EUR 0.002525
    And a derivative worth EUR 1,500,000 to Party A
    And Party A holds HUF 400,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 490,000 in favour of Party A
    And Party B must transfer EUR 490,000 to Party A

  @id:price-not-rounded @limb:conversion
  Scenario: A converted price is not rounded before it is multiplied
    One share at 1.23125 dollars is 0.985 in euro, so 2,000,000 shares are worth 1,970,000. A
    price rounded to the cent would give 1,980,000.

    Given "Acme shares" is priced at USD 1.23125
    And a securities loan in which Party B borrowed 2,000,000 of "Acme shares"
    When margin is calculated
    Then the Net Exposure is EUR 1,970,000 in favour of Party A
    And Party B must transfer EUR 1,970,000 to Party A

  @id:items-not-rounded @limb:conversion
  Scenario: Converted amounts are added before any rounding
    Each of five derivatives is worth 80,000.024 in euro, so together they are worth 400,000.12.
    Rounding each to the cent first would lose two cents.

    Given a derivative worth USD 100,000.03 to Party A
    And a derivative worth USD 100,000.03 to Party A
    And a derivative worth USD 100,000.03 to Party A
    And a derivative worth USD 100,000.03 to Party A
    And a derivative worth USD 100,000.03 to Party A
    And Party A holds EUR 100,000.12 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:missing-exchange-rate @limb:conversion
  Scenario: There is no figure without an exchange rate
    No rate is given for the Swiss franc. Taking it at par, or leaving the derivative out, would
    be a guess.

    Given a derivative worth CHF 500,000 to Party A
    When margin is calculated
    Then no answer can be given

  @id:missing-rate-for-margin @limb:conversion
  Scenario: Foreign Cash Margin cannot be valued without a rate
    The francs are eligible and have to be counted, but no rate is given for them.

    Given cash in CHF is eligible
    And a derivative worth EUR 500,000 to Party B
    And Party B holds CHF 200,000 in cash as Margin
    When margin is calculated
    Then no answer can be given

  @id:margin-items-not-rounded @limb:conversion @limb:margin-value
  Scenario: Items of Margin are added up before any rounding
    Each of five lots is worth USD 10,000.005, or EUR 8,000.004 at 0.80. Together they cover
    40,000.02 of the 100,000. Rounding each lot would lose the two cents.

    Given "Treasury 2031" is eligible
    And "Treasury 2031" is priced at USD 100.00005 per 100
    And a derivative worth EUR 100,000 to Party A
    And Party A holds 10,000 of "Treasury 2031" as Margin
    And Party A holds 10,000 of "Treasury 2031" as Margin
    And Party A holds 10,000 of "Treasury 2031" as Margin
    And Party A holds 10,000 of "Treasury 2031" as Margin
    And Party A holds 10,000 of "Treasury 2031" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 59,999.98 in favour of Party A
    And Party B must transfer EUR 59,999.98 to Party A
