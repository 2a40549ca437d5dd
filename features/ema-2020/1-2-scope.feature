@clause:1(2)
Feature: Scope of Annex
  Exposure and Margin are worked out for each group of Transactions. One group is never set off
  against another.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is priced at EUR 100 per 100
    And "Acme shares" is priced at EUR 50

  @id:four-default-groups @limb:scope-default
  Scenario: With no election there are four groups
    The repo leaves 1,000,000 − 900,000 = 100,000 owed to Party B. The shares on loan are worth
    200,000, the derivative 300,000 and the deposit 400,000. Each is called separately.

    Given a repo in which Party A sold 1,000,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Haircut is 90%
    And a securities loan in which Party B borrowed 4,000 of "Acme shares"
    And a derivative worth EUR 300,000 to Party A
    And a deposit of EUR 400,000 owed by Party A
    When margin is calculated
    Then the Net Exposure for the repos is EUR 100,000 in favour of Party B
    And the Net Exposure for the securities loans is EUR 200,000 in favour of Party A
    And the Net Exposure for the derivatives is EUR 300,000 in favour of Party A
    And the Net Exposure for the deposits and loans is EUR 400,000 in favour of Party B
    And Party A must transfer EUR 100,000 to Party B for the repos
    And Party B must transfer EUR 200,000 to Party A for the securities loans
    And Party B must transfer EUR 300,000 to Party A for the derivatives
    And Party A must transfer EUR 400,000 to Party B for the deposits and loans

  @id:both-parties-owe @limb:scope-default
  Scenario: Equal and opposite groups do not cancel
    Party B owes 500,000 on the derivatives and Party A owes 500,000 on the shares. Both transfers
    are due on the same day.

    Given a derivative worth EUR 500,000 to Party A
    And a securities loan in which Party A borrowed 10,000 of "Acme shares"
    When margin is calculated
    Then the Net Exposure for the derivatives is EUR 500,000 in favour of Party A
    And the Net Exposure for the securities loans is EUR 500,000 in favour of Party B
    And Party B must transfer EUR 500,000 to Party A for the derivatives
    And Party A must transfer EUR 500,000 to Party B for the securities loans

  @id:deposit-and-loan-together @limb:scope-default
  Scenario: Deposits and loans are one group
    A deposit of 900,000 owed by Party A and a loan of 200,000 owed by Party B net to 700,000.

    Given a deposit of EUR 900,000 owed by Party A
    And a loan of EUR 200,000 owed by Party B
    When margin is calculated
    Then the Net Exposure for the deposits and loans is EUR 700,000 in favour of Party B
    And Party A must transfer EUR 700,000 to Party B for the deposits and loans

  @id:margin-stays-in-its-group @limb:scope-groups
  Scenario: Surplus Margin in one group does not cover another
    The parties have chosen groups by type. Party A holds 200,000 too much for the derivatives and
    nothing for the loan of 300,000.

    Given the parties calculate margin by type of Transaction
    And a derivative worth EUR 500,000 to Party A
    And a loan of EUR 300,000 owed by Party B
    And Party A holds EUR 700,000 in cash as Margin for the derivatives
    When margin is calculated
    Then the Net Exposure for the derivatives is EUR 200,000 in favour of Party B
    And the Net Exposure for the deposits and loans is EUR 300,000 in favour of Party A
    And Party A must transfer EUR 200,000 to Party B for the derivatives
    And Party B must transfer EUR 300,000 to Party A for the deposits and loans

  @id:group-with-only-margin @limb:scope-default
  Scenario: A group with Margin and no Transactions still has a figure
    No repo is left, but Party B still holds 150,000 for the repos. Party A can call for it, apart
    from the 400,000 that it owes on the derivatives.

    Given a derivative worth EUR 400,000 to Party B
    And Party B holds EUR 150,000 in cash as Margin for the repos
    When margin is calculated
    Then the Net Exposure for the repos is EUR 150,000 in favour of Party A
    And the Net Exposure for the derivatives is EUR 400,000 in favour of Party B
    And Party B must transfer EUR 150,000 to Party A for the repos
    And Party A must transfer EUR 400,000 to Party B for the derivatives

  @id:independent-amount-stays-in-its-group @limb:scope-default @limb:own-independent-amount
  Scenario: An Independent Amount affects only its own group
    The 250,000 agreed for the repos is due although there is no repo. It does not reduce the
    400,000 owed on the derivatives.

    Given an Independent Amount of EUR 250,000 in favour of Party B for the repos
    And a derivative worth EUR 400,000 to Party A
    When margin is calculated
    Then the Net Exposure for the repos is zero
    And the Adjusted Net Exposure for the repos is EUR 250,000 in favour of Party B
    And the Adjusted Net Exposure for the derivatives is EUR 400,000 in favour of Party A
    And Party A must transfer EUR 250,000 to Party B for the repos
    And Party B must transfer EUR 400,000 to Party A for the derivatives

  @id:limits-for-each-group @limb:scope-default @limb:excess-only
  Scenario: Each group has the whole threshold and the whole minimum
    The threshold of 200,000 comes off each group. That leaves 300,000 on the derivatives, which
    moves, and 50,000 on the loan, which is below the minimum.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 500,000 to Party A
    And a loan of EUR 250,000 owed by Party B
    When margin is calculated
    Then the Adjusted Net Exposure for the derivatives is EUR 500,000 in favour of Party A
    And the Adjusted Net Exposure for the deposits and loans is EUR 250,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A for the derivatives
    And no Margin is due for the deposits and loans

  @id:all-together @limb:scope-all @limb:net-liabilities @limb:net-derivatives
  Scenario: The parties can margin the whole book as one
    Party A is owed 200,000 on the shares and 600,000 on the derivative. It owes 100,000 on the
    repo and 400,000 on the deposit. The balance is 300,000.

    Given the parties calculate margin for all Transactions together
    And a repo in which Party A sold 1,000,000 of "Bund 2030" with a Repurchase Price of EUR 1,000,000
    And its Haircut is 90%
    And a securities loan in which Party B borrowed 4,000 of "Acme shares"
    And a derivative worth EUR 600,000 to Party A
    And a deposit of EUR 400,000 owed by Party A
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:all-together-with-margin @limb:scope-all
  Scenario: One pool of Margin serves the whole book
    Party B is owed 500,000 + 300,000 and holds 600,000, which leaves 200,000. Its Independent
    Amount is added once, making 250,000.

    Given the parties calculate margin for all Transactions together
    And an Independent Amount of EUR 50,000 in favour of Party B
    And a derivative worth EUR 500,000 to Party B
    And a loan of EUR 300,000 owed by Party A
    And Party B holds EUR 600,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 200,000 in favour of Party B
    And the Adjusted Net Exposure is EUR 250,000 in favour of Party B
    And Party A must transfer EUR 250,000 to Party B

  @id:each-transaction @limb:scope-each
  Scenario: The parties can margin each Transaction alone
    The two derivatives are not netted to 300,000. Each gives rise to a call of its own.

    Given the parties calculate margin for each Transaction separately
    And a derivative "Swap" worth EUR 500,000 to Party A
    And a derivative "Option" worth EUR 200,000 to Party B
    When margin is calculated
    Then the Net Exposure for group "Swap" is EUR 500,000 in favour of Party A
    And the Net Exposure for group "Option" is EUR 200,000 in favour of Party B
    And Party B must transfer EUR 500,000 to Party A for group "Swap"
    And Party A must transfer EUR 200,000 to Party B for group "Option"

  @id:each-with-its-margin @limb:scope-each
  Scenario: Margin given for one Transaction counts for that one only
    The 500,000 held covers the swap exactly. The option's 200,000 is uncovered.

    Given the parties calculate margin for each Transaction separately
    And a derivative "Swap" worth EUR 500,000 to Party B
    And a derivative "Option" worth EUR 200,000 to Party B
    And Party B holds EUR 500,000 in cash as Margin for group "Swap"
    When margin is calculated
    Then the Net Exposure for group "Swap" is zero
    And the Net Exposure for group "Option" is EUR 200,000 in favour of Party B
    And no Margin is due for group "Swap"
    And Party A must transfer EUR 200,000 to Party B for group "Option"

  @id:named-groups @limb:scope-groups
  Scenario: Named groups can split Transactions of one type
    The two rates trades net to 600,000 − 100,000 = 500,000, against which 200,000 is held. The
    currency trade stands apart.

    Given the parties calculate margin for groups that they name
    And a derivative worth EUR 600,000 to Party A
    And it belongs to group "Rates"
    And a derivative worth EUR 250,000 to Party B
    And it belongs to group "Currencies"
    And a derivative worth EUR 100,000 to Party B
    And it belongs to group "Rates"
    And Party A holds EUR 200,000 in cash as Margin for group "Rates"
    When margin is calculated
    Then the Net Exposure for group "Rates" is EUR 300,000 in favour of Party A
    And the Net Exposure for group "Currencies" is EUR 250,000 in favour of Party B
    And Party B must transfer EUR 300,000 to Party A for group "Rates"
    And Party A must transfer EUR 250,000 to Party B for group "Currencies"

  @id:bespoke-arrangement @limb:scope-groups
  Scenario: The parties can pair a loan with its hedge and pool the rest
    The loan of 900,000 nets with its hedge to 800,000. In the rest of the book, shares worth
    200,000 net with a derivative of 50,000 to 150,000.

    Given the parties calculate margin for groups that they name
    And a loan of EUR 900,000 owed by Party A
    And it belongs to group "Project"
    And a derivative worth EUR 100,000 to Party A
    And it belongs to group "Project"
    And a securities loan in which Party B borrowed 4,000 of "Acme shares"
    And it belongs to group "Rest"
    And a derivative worth EUR 50,000 to Party B
    And it belongs to group "Rest"
    When margin is calculated
    Then the Net Exposure for group "Project" is EUR 800,000 in favour of Party B
    And the Net Exposure for group "Rest" is EUR 150,000 in favour of Party A
    And Party A must transfer EUR 800,000 to Party B for group "Project"
    And Party B must transfer EUR 150,000 to Party A for group "Rest"

  @id:each-deposit @limb:scope-each
  Scenario: Deposits and loans also stand alone where each Transaction does
    The deposit of 500,000 and the loan of 200,000 run opposite ways. They are not netted to
    300,000, and each has its own call.

    Given the parties calculate margin for each Transaction separately
    And a deposit "Term deposit" of EUR 500,000 owed by Party B
    And a loan "Bridge loan" of EUR 200,000 owed by Party A
    When margin is calculated
    Then the Net Exposure for group "Term deposit" is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 500,000 to Party A for group "Term deposit"
    And the Net Exposure for group "Bridge loan" is EUR 200,000 in favour of Party B
    And Party A must transfer EUR 200,000 to Party B for group "Bridge loan"
