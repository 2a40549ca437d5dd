@clause:1(1)
Feature: Which Transactions are margined together
  Each group has its own Net Exposure and its own call. Unless the parties choose otherwise, the
  groups are repos, securities loans and derivatives.

  Background:
    Given an agreement in CZK
    And "Vltava bond" is priced at CZK 10,000
    And "Morava share" is priced at CZK 1,000

  @id:three-default-groups @limb:scope-default
  Scenario: Repos, securities loans and derivatives do not net by default
    The repo gives Party A 10,200,000 less 10,000,000. The loan gives Party B 1,000,000, and the
    derivative gives Party A 3,000,000. There are three calls, and both parties provide Margin
    on the same day.

    Given a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a securities loan in which Party A borrowed 1,000 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 3,000,000 to Party A
    When margin is calculated
    Then the Net Exposure for the repos is CZK 200,000 in favour of Party A
    And Party B must transfer CZK 200,000 to Party A for the repos
    And the Net Exposure for the securities loans is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B for the securities loans
    And the Net Exposure for the derivatives is CZK 3,000,000 in favour of Party A
    And Party B must transfer CZK 3,000,000 to Party A for the derivatives

  @id:one-type-nets @limb:scope-default
  Scenario: Transactions of one type net against each other
    5,000,000 and 1,000,000 for Party A, less 2,000,000 for Party B, is 4,000,000.

    Given a derivative worth CZK 5,000,000 to Party A
    And a derivative worth CZK 2,000,000 to Party B
    And a derivative worth CZK 1,000,000 to Party A
    When margin is calculated
    Then the Net Exposure for the derivatives is CZK 4,000,000 in favour of Party A
    And Party B must transfer CZK 4,000,000 to Party A for the derivatives

  @id:margin-stays-in-its-group @limb:scope-default
  Scenario: Margin for one group does not cover another
    Party A's 1,000,000 of Margin is for the loan, which it covers exactly. The derivative's
    600,000 is called in full.

    Given a securities loan in which Party B borrowed 1,000 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 600,000 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin for the securities loans
    When margin is calculated
    Then the Net Exposure for the securities loans is zero
    And no Margin is due for the securities loans
    And the Net Exposure for the derivatives is CZK 600,000 in favour of Party A
    And Party B must transfer CZK 600,000 to Party A for the derivatives

  @id:by-type-agreed @limb:scope-types
  Scenario: The parties may expressly margin by type
    The loan and the derivative are each worth 1,000,000, in opposite directions. They are of
    different types, so both are called.

    Given the parties calculate margin by type of Transaction
    And a securities loan in which Party B borrowed 1,000 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 1,000,000 to Party B
    When margin is calculated
    Then the Net Exposure for the securities loans is CZK 1,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A for the securities loans
    And the Net Exposure for the derivatives is CZK 1,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B for the derivatives

  @id:all-together @limb:scope-all
  Scenario: The parties may margin everything together
    The repo's 200,000 and the loan's 3,000,000 favour Party A, and the derivative's 1,000,000
    favours Party B. One call is made for 2,200,000.

    Given the parties calculate margin for all Transactions together
    And a repo in which Party B sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And a securities loan in which Party B borrowed 3,000 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 1,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 2,200,000 in favour of Party A
    And Party B must transfer CZK 2,200,000 to Party A

  @id:all-together-with-margin @limb:scope-all
  Scenario: With one group, Margin and Independent Amounts apply to the whole book
    The loan's 2,800,000 and the derivative's 200,000 favour Party B, which holds 2,500,000.
    Its Independent Amount raises the remaining 500,000 to 800,000.

    Given the parties calculate margin for all Transactions together
    And an Independent Amount of CZK 300,000 in favour of Party B
    And a securities loan in which Party A borrowed 2,800 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 200,000 to Party B
    And Party B holds CZK 2,500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 800,000 in favour of Party B
    And Party A must transfer CZK 800,000 to Party B

  @id:each-transaction @limb:scope-each
  Scenario: The parties may margin each Transaction by itself
    The two derivatives do not net. The swap's 5,000,000 is reduced by the 1,000,000 held for
    it, and the forward's 2,000,000 is called the other way.

    Given the parties calculate margin for each Transaction separately
    And a derivative "Swap" worth CZK 5,000,000 to Party A
    And a derivative "Forward" worth CZK 2,000,000 to Party B
    And Party A holds CZK 1,000,000 in cash as Margin for group "Swap"
    When margin is calculated
    Then the Net Exposure for group "Swap" is CZK 4,000,000 in favour of Party A
    And Party B must transfer CZK 4,000,000 to Party A for group "Swap"
    And the Net Exposure for group "Forward" is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B for group "Forward"

  @id:named-groups @limb:scope-other
  Scenario: Groups that the parties name may cut across types
    The Prague group nets a loan of 3,000,000 against a derivative of 1,000,000. The Brno group
    has a derivative of 900,000 for Party B, less the 400,000 that it holds.

    Given the parties calculate margin for groups that they name
    And a derivative worth CZK 1,000,000 to Party B
    And it belongs to group "Prague"
    And a securities loan in which Party B borrowed 3,000 of "Morava share"
    And its Margin Ratio is 100%
    And it belongs to group "Prague"
    And a derivative worth CZK 900,000 to Party B
    And it belongs to group "Brno"
    And Party B holds CZK 400,000 in cash as Margin for group "Brno"
    When margin is calculated
    Then the Net Exposure for group "Prague" is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A for group "Prague"
    And the Net Exposure for group "Brno" is CZK 500,000 in favour of Party B
    And Party A must transfer CZK 500,000 to Party B for group "Brno"
