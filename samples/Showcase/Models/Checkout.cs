using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using FormGen;

namespace Showcase.Models;

[Form]
public class Checkout
{
    [Required, Display(Name = "Pay by")]
    public Payment? Payment { get; set; }

    [MustBeTrue(ErrorMessage = "Accept the terms to go on.")]
    [Display(Name = "I accept the terms")]
    public bool AcceptsTerms { get; set; }
}

[JsonDerivedType(typeof(Card), "card")]
[JsonDerivedType(typeof(Invoice), "invoice")]
public abstract class Payment;

public class Card : Payment
{
    [Required, CreditCard, InputMask("#### #### #### ####")]
    [Display(Name = "Card number", Description = "Try 4242 four times")]
    public string? Number { get; set; }

    [Required, Trim, Display(Name = "Name on card")]
    public string? Holder { get; set; }
}

public class Invoice : Payment
{
    [Required, Trim, Email, Display(Name = "Send it to")]
    public string? Email { get; set; }

    [Required, OneOf(14, 30, 60), Display(Name = "Days to pay")]
    public int? Days { get; set; }
}
