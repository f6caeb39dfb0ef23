using FluentValidation;

namespace FormGen.Benchmarks;

internal sealed class FluentPerson : AbstractValidator<Person>
{
    public FluentPerson()
    {
        RuleLevelCascadeMode = CascadeMode.Stop;
        RuleFor(x => x.FirstName).NotEmpty().Length(2, 40);
        RuleFor(x => x.LastName).NotEmpty().Length(2, 40);
        RuleFor(x => x.Email).NotEmpty().EmailAddress();
        RuleFor(x => x.Password).NotEmpty().MinimumLength(10);
        RuleFor(x => x.Confirm).Equal(x => x.Password);
        RuleFor(x => x.Age).InclusiveBetween(18, 120);
        RuleFor(x => x.Seats).InclusiveBetween(1, 100);
        RuleFor(x => x.Height).InclusiveBetween(0.5, 2.5);
        RuleFor(x => x.City).NotEmpty().MaximumLength(60);
        RuleFor(x => x.Postcode).MaximumLength(8);
    }
}

internal sealed class FluentOrder : AbstractValidator<Order>
{
    public FluentOrder()
    {
        RuleFor(x => x.Lines).NotNull();
        RuleForEach(x => x.Lines).ChildRules(line =>
        {
            line.RuleFor(x => x.Sku).Cascade(CascadeMode.Stop).NotEmpty().MaximumLength(20);
            line.RuleFor(x => x.Quantity).InclusiveBetween(1, 100);
            line.RuleFor(x => x.Price).InclusiveBetween(0.01, 10_000);
        });
    }
}
