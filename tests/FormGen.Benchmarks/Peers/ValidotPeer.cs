using Validot;

namespace FormGen.Benchmarks;

/// <summary>It has no inclusive range for doubles, so those are predicates.</summary>
internal static class ValidotPeer
{
    public static IValidator<Person> ForPerson() => Validator.Factory.Create<Person>(s => s
        .Member(x => x.FirstName!, m => m.NotWhiteSpace().LengthBetween(2, 40))
        .Member(x => x.LastName!, m => m.NotWhiteSpace().LengthBetween(2, 40))
        .Member(x => x.Email!, m => m.NotWhiteSpace().Email(EmailValidationMode.DataAnnotationsCompatible))
        .Member(x => x.Password!, m => m.NotWhiteSpace().MinLength(10))
        .Rule(x => x.Confirm == x.Password).WithPath("Confirm").WithMessage("Does not match.")
        .Member(x => x.Age, m => m.BetweenOrEqualTo(18, 120))
        .Member(x => x.Seats, m => m.BetweenOrEqualTo(1, 100))
        .Member(x => x.Height, m => m.Rule(height => height is >= 0.5 and <= 2.5))
        .Member(x => x.City!, m => m.NotWhiteSpace().MaxLength(60))
        .Member(x => x.Postcode!, m => m.Optional().MaxLength(8)));

    public static IValidator<Order> ForOrder() => Validator.Factory.Create<Order>(s => s
        .Member(x => x.Lines, lines => lines.AsCollection(line => line
            .Member(x => x.Sku!, m => m.NotWhiteSpace().MaxLength(20))
            .Member(x => x.Quantity, m => m.BetweenOrEqualTo(1, 100))
            .Member(x => x.Price, m => m.Rule(price => price is >= 0.01 and <= 10_000)))));
}
