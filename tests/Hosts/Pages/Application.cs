using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using FormGen;
using Microsoft.AspNetCore.Components.Forms;

namespace Hosts.Pages;

public enum Skill { Cooking, Sailing }

[Form]
public class Application
{
    [Required, Trim]
    public string? Name { get; set; }

    [DataType(DataType.Password)]
    public string? Password { get; set; }

    [Sensitive]
    public string? Token { get; set; } = "stored-token";

    public bool Member { get; set; } = true;

    [Range(18, 99)]
    public int? Age { get; set; }

    public DateOnly? Start { get; set; }

    [DataType(DataType.MultilineText)]
    public string? Letter { get; set; }

    public bool Newsletter { get; set; } = true;

    public List<Skill> Skills { get; set; } = [Skill.Cooking];

    [RadioGroup(Label = "Cabin")]
    public Room? Cabin { get; set; }

    [When(nameof(Cabin), Room.Suite)]
    public string? Flowers { get; set; }

    public List<Referee> Referees { get; set; } = [new() { Id = 1, Name = "Ada" }, new() { Id = 2, Name = "Grace" }];

    public Contact? Contact { get; set; }

    [MaxFileSize(100), FileType(".txt")]
    public IBrowserFile? Resume { get; set; }

    public List<IBrowserFile> Photos { get; set; } = [];
}

public class Referee
{
    [ScaffoldColumn(false), Editable(false)]
    public int Id { get; set; }

    [Required]
    public string? Name { get; set; }
}

[JsonDerivedType(typeof(ByPost), "post")]
[JsonDerivedType(typeof(ByPhone), "phone")]
public abstract class Contact;

public class ByPost : Contact
{
    public string? Street { get; set; }
}

public class ByPhone : Contact
{
    [Required]
    public string? Number { get; set; }
}
