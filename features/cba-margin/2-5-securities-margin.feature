@clause:2(5)
Feature: Which securities are acceptable
  Securities are acceptable if the parties have listed them as eligible. (A listing on an exchange
  plays no part.) They are also acceptable, unlisted, if the Recipient's own central government
  issued them for five years or less.

  Background:
    Given an agreement in CZK
    And today is Monday 2 March 2026
    And "Vltava bond" is priced at CZK 10,000
    And "State bond" is priced at CZK 10,000

  @id:listed-security @limb:listed-securities
  Scenario: A security on the parties' list is acceptable whatever its issuer and term
    A company's ten-year bond qualifies because the parties have listed it.

    Given "Vltava bond" is eligible
    And "Vltava bond" was issued by a company in CZ on 15 January 2024 and matures on 15 January 2034
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "Vltava bond"
    When the delivery is checked
    Then the delivery is eligible
    And it is worth CZK 1,000,000 after Valuation Percentages
    And the delivery is acceptable

  @id:unlisted-security @limb:listed-securities
  Scenario: A security that is neither on the parties' list nor a government's is not acceptable
    Only the Labe bond is listed, so the Vltava bonds count for nothing.

    Given "Labe bond" is eligible
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "Vltava bond"
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of CZK 0
    And the delivery falls short by CZK 1,000,000
    And the delivery is not acceptable

  @id:home-government-bond @limb:home-government @limb:five-years
  Scenario: Short bonds of the Recipient's government need not be on the parties' list
    Party A has its head office in the Czech Republic, and the bond was issued for three years.
    It counts in full, although the parties have listed only another bond.

    Given "Vltava bond" is eligible at a Valuation Percentage of 90%
    And Party A has its head office in CZ
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is eligible
    And it is worth CZK 1,000,000 after Valuation Percentages
    And the delivery is acceptable

  @id:exactly-five-years @limb:five-years
  Scenario: An original maturity of exactly five years qualifies
    The bond matures on the fifth anniversary of its issue. The two leap days in between make no
    difference.

    Given Party B has its head office in CZ
    And "State bond" was issued by the central government of CZ on 15 January 2024 and matures on 15 January 2029
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:five-year-bond-for-a @limb:five-years
  Scenario: Party A must accept its government's five-year bond
    The bond runs from 1 June 2025 to 1 June 2030. That is five years, and so not more than five.

    Given Party A has its head office in DE
    And "State bond" was issued by the central government of DE on 1 June 2025 and matures on 1 June 2030
    And Party A has called for CZK 500,000
    And the other party offers 50 of "State bond"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:five-years-and-a-day @limb:five-years
  Scenario: One day more than five years does not qualify
    The bond matures the day after its fifth anniversary.

    Given Party B has its head office in CZ
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 16 January 2030
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:original-not-remaining @limb:five-years
  Scenario: The test is the original maturity and not the time left
    The bond has less than a year to run, but it was issued for ten.

    Given Party A has its head office in CZ
    And "State bond" was issued by the central government of CZ on 15 January 2017 and matures on 15 January 2027
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:providers-government @limb:home-government
  Scenario: The Provider's government does not qualify
    The bond is Czech, like Party B, which offers it. The Recipient is German.

    Given Party A has its head office in DE
    And Party B has its head office in CZ
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:foreign-recipient @limb:home-government
  Scenario: A foreign Recipient must accept its own government's bonds
    Party B is resident in Germany, so a short German government bond qualifies when Party B
    calls.

    Given Party A has its head office in CZ
    And Party B is resident in DE
    And "State bond" was issued by the central government of DE on 15 January 2025 and matures on 15 January 2028
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:any-home-country @limb:home-government
  Scenario: Any one of the Recipient's home countries is enough
    Party A has its head office in the Czech Republic but was established in Slovakia, whose
    bond qualifies.

    Given Party A has its head office in CZ
    And Party A was established in SK
    And "State bond" was issued by the central government of SK on 15 January 2025 and matures on 15 January 2028
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:not-central-government @limb:home-government
  Scenario: A city's bond does not qualify
    The country and the term are right, but the issuer is not the central government.

    Given Party A has its head office in CZ
    And "Vltava bond" was issued by a city in CZ on 15 January 2025 and matures on 15 January 2028
    And Party A has called for CZK 1,000,000
    And the other party offers 100 of "Vltava bond"
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:regional-government @limb:home-government
  Scenario: A region's bond does not qualify
    Party B is German, and the bond was issued for three years. But its issuer is one of the German
    states, which is not the central government.

    Given Party B has its head office in DE
    And "State bond" was issued by a region in DE on 15 January 2025 and matures on 15 January 2028
    And Party B has called for CZK 1,000,000
    And the other party offers 100 of "State bond"
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery is not acceptable

  @id:government-bond-held @limb:home-government
  Scenario: Home-government bonds give cover without being on the parties' list
    Party B holds its own government's bonds worth 3,000,000 against the derivative's 5,000,000.

    Given Party A has its head office in DE
    And Party B has its head office in CZ
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And a derivative worth CZK 5,000,000 to Party B
    And Party B holds 300 of "State bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B

  @id:government-bond-with-percentage @limb:home-government @limb:listed-securities
  Scenario: An agreed Valuation Percentage applies to a home-government bond too
    The bonds would qualify unlisted, but the parties have agreed 90%. 3,000,000 counts for
    2,700,000 against 5,000,000.

    Given Party A has its head office in CZ
    And "State bond" is eligible at a Valuation Percentage of 90%
    And "State bond" was issued by the central government of CZ on 15 January 2025 and matures on 15 January 2028
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds 300 of "State bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 2,300,000 in favour of Party A
    And Party B must transfer CZK 2,300,000 to Party A

  @id:unlisted-securities-held @limb:listed-securities @limb:securities-margin-held @reading:unlisted-securities
  Scenario: Party A has received bonds that the parties never listed
    Party B owes shares worth 5,000,000. Party A holds unlisted bonds worth 3,000,000. If the bonds
    count as nil, all 5,000,000 is called. If they count, 2,000,000 is.

    Given "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 5,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party A holds 300 of "Vltava bond" as Margin
    When margin is calculated
    Then on the "nil" reading, the Net Exposure is CZK 5,000,000 in favour of Party A
    And on the "nil" reading, Party B must transfer CZK 5,000,000 to Party A
    But on the "counted" reading, the Net Exposure is CZK 2,000,000 in favour of Party A
    And on the "counted" reading, Party B must transfer CZK 2,000,000 to Party A

  @id:unlisted-securities-held-by-b @limb:listed-securities @limb:securities-margin-held @reading:unlisted-securities
  Scenario: Party B has received one bond where only another is listed
    Party A owes shares worth 4,000,000. Party B holds Vltava bonds worth 1,000,000, but only the
    Labe bond is listed. If they count as nil, all 4,000,000 is called. If they count, 3,000,000 is.

    Given "Labe bond" is eligible
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party A borrowed 4,000 of "Morava share"
    And its Margin Ratio is 100%
    And Party B holds 100 of "Vltava bond" as Margin
    When margin is calculated
    Then on the "nil" reading, the Net Exposure is CZK 4,000,000 in favour of Party B
    And on the "nil" reading, Party A must transfer CZK 4,000,000 to Party B
    But on the "counted" reading, the Net Exposure is CZK 3,000,000 in favour of Party B
    And on the "counted" reading, Party A must transfer CZK 3,000,000 to Party B

  @id:securities-owed-back @limb:duty-to-return-securities
  Scenario: The holder owes the securities back at their current value
    No Transaction is left. Party A still holds 300 bonds, now worth 3,000,000, and Party B may
    call for that amount.

    Given "Vltava bond" is eligible
    And Party A holds 300 of "Vltava bond" as Margin for the derivatives
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B
