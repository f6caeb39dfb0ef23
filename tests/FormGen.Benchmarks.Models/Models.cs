using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Options;

namespace FormGen.Benchmarks.Models;

[Form]
public sealed class Person
{
    [Required, StringLength(40, MinimumLength = 2)] public string? FirstName { get; set; } = "Grace";
    [Required, StringLength(40, MinimumLength = 2)] public string? LastName { get; set; } = "Okafor";
    [Required, EmailAddress] public string? Email { get; set; } = "grace.okafor@example.org";
    [Required, MinLength(10)] public string? Password { get; set; } = "correct horse battery";
    [Compare(nameof(Password))] public string? Confirm { get; set; } = new("correct horse battery");
    [Range(18, 120)] public int Age { get; set; } = 42;
    [Range(1, 100)] public int Seats { get; set; } = 5;
    [Range(0.5, 2.5)] public double Height { get; set; } = 1.7;
    [Required, StringLength(60)] public string? City { get; set; } = "Leeds";
    [StringLength(8)] public string? Postcode { get; set; } = "LS1 4AP";

    public static Person WithThreeErrors() => new() { FirstName = null, Email = "grace.example.org", Age = 7 };
}

[Form]
public sealed class Order
{
    [Required, ValidateEnumeratedItems] public List<Line> Lines { get; set; } = [];

    public static Order Of(int rows) => new() { Lines = [.. Enumerable.Range(0, rows).Select(i => new Line { Sku = $"SKU-{i}", Quantity = 1 + (i % 9), Price = 9.5 })] };
}

public sealed class Line
{
    [Required, StringLength(20)] public string? Sku { get; set; }
    [Range(1, 100)] public int Quantity { get; set; }
    [Range(0.01, 10_000)] public double Price { get; set; }
}
