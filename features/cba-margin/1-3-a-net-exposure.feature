@clause:1(3)
Feature: Net Exposure
  For repos and securities loans, the Net Exposure is the gap between the two parties'
  Liabilities. For derivatives it is the Potential Final Settlement Amount. A group that has
  both adds them.

  Background:
    Given an agreement in CZK
    And "Vltava bond" is priced at CZK 10,000
    And "Morava share" is priced at CZK 1,000

  @id:seller-owes-more @limb:excess-of-liabilities @limb:repurchase-price
  Scenario: A Seller whose Liabilities are the greater is the Provider
    Party B owes 10,400,000. Party A owes back bonds worth 10,000,000. The excess is 400,000.

    Given a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,400,000
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is CZK 400,000 in favour of Party A
    And Party B must transfer CZK 400,000 to Party A

  @id:buyer-owes-more @limb:excess-of-liabilities @limb:securities-received
  Scenario: A Buyer whose Liabilities are the greater is the Provider
    Party A owes back bonds worth 10,000,000, and Party B owes 9,700,000. The excess is 300,000.

    Given a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 9,700,000
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is CZK 300,000 in favour of Party B
    And Party A must transfer CZK 300,000 to Party B

  @id:repos-both-ways @limb:excess-of-liabilities
  Scenario: Each party's Liabilities are totalled over all its repos
    Party A owes 10,200,000 on the first repo and bonds worth 5,000,000 on the second, or
    15,200,000. Party B owes bonds worth 10,000,000 and 5,500,000 in money, or 15,500,000.

    Given a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a repo in which Party B sold 500 of "Vltava bond" with a Repurchase Price of CZK 5,000,000
    And its Margin Ratio is 110%
    When margin is calculated
    Then the Net Exposure is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:loans-both-ways @limb:excess-of-liabilities @limb:loaned-securities
  Scenario: Equal Liabilities leave no exposure
    Party A has borrowed 2,000,000 of shares at 105%, and Party B 2,100,000 of bonds at 100%.
    Each owes 2,100,000.

    Given a securities loan in which Party A borrowed 2,000 of "Morava share"
    And its Margin Ratio is 105%
    And a securities loan in which Party B borrowed 210 of "Vltava bond"
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:both-methods-added @limb:sum-of-both
  Scenario: The two methods are added where they favour one party
    The repo gives Party B 200,000 and the derivative 1,000,000, which makes 1,200,000.

    Given the parties calculate margin for all Transactions together
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a derivative worth CZK 1,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 1,200,000 in favour of Party B
    And Party A must transfer CZK 1,200,000 to Party B

  @id:both-methods-margin-once @limb:sum-of-both
  Scenario: Margin is counted once where both methods apply
    The loan gives Party A 3,000,000, and the derivative gives Party B 1,000,000. Party A's
    Margin of 500,000 comes off once, leaving 1,500,000.

    Given the parties calculate margin for all Transactions together
    And a securities loan in which Party B borrowed 3,000 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 1,000,000 to Party B
    And Party A holds CZK 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,500,000 in favour of Party A
    And Party B must transfer CZK 1,500,000 to Party A
