@clause:10
Feature: The amount

  Background:
    Given an agreement in EUR

  @id:netting-set @limb:aggregate
  Scenario: All the contracts are added together
    900,000 less 200,000, and 100,000 dollars at 0.90, come to 790,000.

    Given USD 1 is worth EUR 0.90
    And a derivative worth EUR 900,000 to Party B
    And a derivative worth EUR 200,000 to Party A
    And a derivative worth USD 100,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 790,000 in favour of Party B
    And Party A must transfer EUR 790,000 to Party B

  @id:value-on-entry @limb:entry-value
  Scenario Outline: A contract that began <entry> in favour of <party>
    It is now worth 900,000 to Party A. Only the change since it was made is margined.

    Given a derivative worth EUR 900,000 to Party A
    And its net value on entry was EUR <entry> in favour of <party>
    When margin is calculated
    Then <payer> must transfer EUR <due> to <payee>

    Examples:
      | case     | entry     | party   | payer   | due       | payee   |
      | in-money | 100,000   | Party A | Party B | 800,000   | Party A |
      | out      | 100,000   | Party B | Party B | 1,000,000 | Party A |
      | fallen   | 1,200,000 | Party A | Party A | 300,000   | Party B |

  @id:collected @limb:collected
  Scenario: What has been collected comes off
    900,000 less the 600,000 that Party A has collected leaves 300,000.

    Given a derivative worth EUR 900,000 to Party A
    And Party A holds EUR 600,000 in cash as Margin
    When margin is calculated
    Then Party B must transfer EUR 300,000 to Party A

  @id:all-four-terms @limb:aggregate @limb:collected @limb:entry-value @limb:posted
  Scenario: What has been posted is added
    900,000, less 300,000 collected, less 50,000 on entry, plus 120,000 posted, is 670,000.

    Given a derivative worth EUR 900,000 to Party A
    And its net value on entry was EUR 50,000 in favour of Party A
    And Party A holds EUR 300,000 in cash as Margin
    And Party B holds EUR 120,000 in cash as Margin
    When margin is calculated
    Then Party B must transfer EUR 670,000 to Party A
