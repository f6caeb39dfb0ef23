namespace FormGen.Generator.Tests;

/// <summary>Shapes and spellings that C# allows. Each must compile cleanly; each is then run, and gives the paths of its errors.</summary>
public class OddShapeTests
{
    [Theory]
    [InlineData("class,event", "[Form] public class M { [Required] public string? @class { get; set; } [When(nameof(@class), Not = true), Required, Trim] public string? @event { get; init; } }")]
    [InlineData("Größe,名前", "[Form] public class M { [Required] public string? Größe { get; set; } [Required] public string? 名前 { get; set; } }")]
    [InlineData("a,A", "[Form] public class M { [Required] public string? a { get; set; } [Required] public string? A { get; set; } }")]
    [InlineData("Meta,Statics,Instance,model,value,check,Errors,Fields,Link,Route", """
        [Form] public class M
        {
            [Required] public string? Meta { get; set; } [Required, RegularExpression("a")] public string? Statics { get; set; } [Required] public string? Instance { get; set; }
            [Required] public string? model { get; set; } [Required] public string? value { get; set; } [Required] public string? check { get; set; }
            [Required] public string? Errors { get; set; } [Required] public string? Fields { get; set; } [Required] public string? Link { get; set; } [Required] public string? Route { get; set; }
        }
        """)]
    [InlineData("ToString,Equals,GetType", "[Form] public class M { [Required] public new string? ToString { get; set; } [Required] public new string? Equals { get; set; } [Required] public new string? GetType { get; set; } }")]
    [InlineData("MFieldSet.AAccessors", "[Form] public class M { public A MFieldSet { get; set; } = new(); } public class A { [Required] public string? AAccessors { get; set; } }")]
    [InlineData("X", "[Form] public class M { [Required(ErrorMessage = \"\\\" \\\\ \\n \\u2028 \\ud800 */ </summary> {{\"), Display(Name = \"a\\0site\\r\\\"\"), OneOf(\"\\\"\", \"\\0site\", \"{0}\")] public string? X { get; set; } }")]
    [InlineData("A.X,B.Y", "[Form] public class M { public One.Part A { get; set; } = new(); public Two.Part B { get; set; } = new(); } namespace One { public class Part { [Required] public string? X { get; init; } } } namespace Two { public class Part { [Required] public string? Y { get; init; } } }")]
    [InlineData("A.V,B.V", "[Form] public class M { public Box<int?> A { get; set; } = new(); public Box<string> B { get; set; } = new(); } public class Box<T> { [Required] public T? V { get; init; } }")]
    [InlineData("P.X", "[Form] public class M { public @namespace.@int.@class P { get; set; } = new(); } namespace @namespace.@int { [Form] public class @class { [Required] public string? X { get; set; } } }")]
    [InlineData("P.X", "[Form] public class M { public App.Form1 P { get; set; } = new(); } namespace App { class System; class FormGen; class Checker; [Form] public class Form1 { [Required, Email] public string? X { get; set; } } }")]
    [InlineData("Old", "[Form] public class M { [Obsolete, Required] public string? Old { get; set; } [Obsolete(\"x\", DiagnosticId = \"MY01\")] public int Older { get; set; } [Obsolete(\"x\", true)] public int Gone { get; set; } }")]
    [InlineData("D,T", "[Form] public unsafe class M { [Required] public dynamic? D { get; set; } [Required] public (int A, string B)? T { get; set; } public Action? F { get; set; } public int* P { get; set; } public Span<int> S => default; public int[,] G { get; set; } = new int[1, 1]; public int this[int i] => i; public static int Z { get; set; } public int W { set { } } }")]
    [InlineData("X", "[Form] public class M { private string? _x = null; [Required] public ref string? X => ref _x; }")]
    [InlineData("X", "[Form] public class M : B { public override string? X { get => base.X; } } public class B { [Required] public virtual string? X { get; set; } }")]
    [InlineData("X", "[Form] public class M : B { [Range(1, 2)] public new int X { get; set; } } public class B { [Required] public string? X { get; set; } }")]
    [InlineData("X", "[Form] public class M { [Required] public string? X { get; set => field = value?.Trim(); } }")]
    [InlineData("I.X", "[Form] public class M { public IPart I { get; set; } = new Part(); } public interface IPart : IBase; public interface IBase { [Required] string? X { get; set; } } class Part : IPart { public string? X { get; set; } }")]
    [InlineData("L[0][0].X", "[Form] public class M { public List<Part[]> L { get; set; } = [[new()]]; public List<List<int>> N { get; set; } = []; public Dictionary<Part, int> K { get; set; } = []; } public class Part { [Required] public string? X { get; set; } }")]
    [InlineData("S[0].X", "[Form] public class M { public Stack<Part> S { get; set; } = new([new Part()]); public Parts P { get; set; } = []; } public class Parts : List<Part>; public class Part { [Required] public string? X { get; set; } }")]
    [InlineData("N,F,H", "[Form] public class M { [Range(double.NegativeInfinity, -0.0, MaximumIsExclusive = true)] public double N { get; set; } [Min(1e-7), Max(1e30)] public float F { get; set; } [Positive, MultipleOf(2)] public Int128 H { get; set; } [Range(int.MinValue, int.MaxValue)] public byte B { get; set; } [Max(long.MaxValue), Min(long.MinValue)] public long L { get; set; } }")]
    [InlineData("E", "[Form] public class M { [RadioGroup(Label = \"E\")] public Odd E { get; set; } } public enum Odd : long { @default = -1, Alias = -1, Max = long.MaxValue }")]
    [InlineData("X", "[Form] public class M { [Required] public string? X { get; set; } } public static partial class MValidator; partial class MFields; public partial class MFormState;")]
    [InlineData("X", "#nullable disable\n[Form] public class M { [Required, Rule(nameof(R))] public string X { get; set; } public List<M> L { get; set; } string R(string x) => null; }")]
    [InlineData("", "[Form] public class M;")]
    [InlineData("", "[Form] public class M { public Money Total { get; set; } } public record struct Money([Range(0, 9)] int Amount) { public Money Negated => new(-Amount - 1); }")]
    [InlineData("A[k]", "[Form] public class M { [Each(Required = true)] public Dictionary<string, dynamic?> A { get; set; } = new() { [\"k\"] = null }; public Dictionary<int, dynamic> B { get; set; } = new() { [1] = 2 }; }")]
    [InlineData("", "#pragma warning disable CS0612, CS0618, CS0672\n[Form] public class M { public Lazy<Old[]>? A { get; set; } } [Obsolete] public class Old;")]
    [InlineData("A", "[Form] public class M { [Required] public string? A { get; [Obsolete] set; } public int B { get; [Obsolete(\"x\", true)] set; } public int C { [Obsolete(\"x\", true)] get; set; } }")]
    [InlineData("A", "#pragma warning disable CS0612, CS0618, CS0672\n[Form] public class M : B { [Required] public override string? A { get; set; } } public class B { [Obsolete] public virtual string? A { get; set; } }")]
    [InlineData("A", "#pragma warning disable CS0612, CS0618, CS0672\n[Form] public class M { [Own(Old = 1)] public string? A { get; set; } } public class Own : RequiredAttribute { [Obsolete] public int Old { get; set; } }")]
    [InlineData("", "[Form] public class M { public A? A { get; set; } public B? B { get; set; } public C? C { get; set; } } public class A : List<int> { [Obsolete(\"x\", true)] public A() { } } public class B : List<int> { [Obsolete] public B() { } } public class C : List<int> { public required int Size; }")]
    [InlineData("W", "[Form] public class M : B { internal new int X { get; set; } public static new int Y => 1; public new void Z() { } private new int W => 1; } public class B { public string? X { get; set; } public string? Y { get; set; } public string? Z { get; set; } [Required] public string? W { get; set; } }")]
    [InlineData("", "[Form] public class M { public IBoth? X { get; set; } } public interface IBoth : IOne, ITwo; public interface IOne { int N { get; set; } } public interface ITwo { int N { get; set; } }")]
    [InlineData("A,B", "[Form] public class M { [Rule(nameof(R))] public string A { get; set; } = \"\"; [Rule(nameof(S))] public int B { get; set; } public static bool R(object a) => false; public static int R(string a) => 1; static bool S(long b) => true; static bool S(int b) => false; }")]
    [InlineData("B[0].X", "[Form] public class M { public System.ComponentModel.BindingList<Part> B { get; set; } = [new()]; } public class Part { [Required] public string? X { get; set; } }")]
    [InlineData("A,C", "[Form] public class M { [UniqueItems] public List<int[]> A { get; set; } = [[1, 2], [1, 2]]; [UniqueItems] public List<int[]> B { get; set; } = [[1, 2], [2, 1]]; [UniqueItems] public List<Dictionary<int, string>> C { get; set; } = [new() { [1] = \"a\" }, new() { [1] = \"a\" }]; }")]
    [InlineData("L[0].X", "[Form] public class M { public List<Part> L { get; set; } = [new()]; public IEnumerable<Part> Open => L.Where(part => part.X is null); public Part Second => L[1]; } public class Part { [Required] public string? X { get; set; } }")]
    [InlineData("Days", "[Form] public record M([Range(1, 9)] int Days = 0) { public List<M> Halves => [new(Days / 2), new(Days / 2)]; }")]
    [InlineData("Made.X,Kept[0].X", "[Form] public class M { private readonly List<Part> _kept = [new()]; public string? Name { get; set; } public Part Made => new() { X = Name }; public IEnumerable<Part> Kept => _kept.Take(1); } public class Part { [Required] public string? X { get; set; } }")]
    [InlineData("A,B,P.C,P", "[Form, MetadataType(typeof(Notes))] public class M { public string? A { get; set; } public int B { get; set; } public Part P { get; set; } = new(); class Notes { [Required] public object? A { get; set; } [Range(1, 2)] public int B = 0; } } [Microsoft.AspNetCore.Mvc.ModelMetadataType(typeof(PartNotes))] public class Part { public Inner C { get; set; } = new(); } [Rule(typeof(PartNotes), nameof(No))] public class PartNotes { public static bool No() => false; } [Rule(typeof(PartNotes), nameof(PartNotes.No))] public class Inner; namespace Microsoft.AspNetCore.Mvc { class ModelMetadataTypeAttribute(Type type) : Attribute { public Type Type => type; } }")]
    [InlineData("X", "[Form] public class M { [Own, Required] public string? X { get; set; } } public class Own : RequiredAttribute;")]
    [InlineData("B.X", "[Form] public class M { [Required] public Base A { get; set; } = new() { X = \"a\" }; [Required] public Base B { get; set; } = new(); } [JsonDerivedType(typeof(Case), \"case\")] public class Base { [Required] public string? X { get; set; } } public class Case : Base;")]
    [InlineData("A.Text", "[Form] public class M { public Code? A { get; set; } = new(\"abc\"); public Name? B { get; set; } = new(\"a\"); } public class Code(string text) { [MaxLength(2)] public string Text { get; } = text == \"\" ? throw new FormatException() : text; } public class Name(string? text) { [Required] public string Text { get; } = text!.Trim(); }")]
    [InlineData("A.Zip,B.Zip", "[Form] public class M { public Home? A { get; set; } = Home.At(\"a\"); public Flat? B { get; set; } = Flat.At(\"a\"); public Home? C { get; set; } = new(); } public class Home { public Guid Id { get; } = Guid.NewGuid(); public string? Street { get; private set; } [Required] public string? Zip { get; private set; } public static Home At(string street) => new() { Street = street }; } public class Flat { private string? _street; private Flat() { } public string? Street => _street; [Required] public string? Zip { get; set; } public static Flat At(string street) => new() { _street = street }; }")]
    [InlineData("Root.Kids[0].X", "[Form] public class M { public Part Root { get; set; } = new([new([])]) { X = \"a\" }; } public class Part(List<Part> rows) { private readonly Lazy<List<Part>> _kids = new(rows); [Required] public string? X { get; set; } public IReadOnlyList<Part> Kids => _kids.Value; }")]
    public void Compiles_and_runs(string paths, string source)
    {
        var generation = Generation.Of(source, """
            public static class Probe
            {
                public static string Run()
                {
                    var errors = MValidator.Validate(new M()).Errors.Select(error => error.ToString()).ToList();
                    var form = new MFormState();
                    MValidator.Normalize(form.Values);
                    return errors.SequenceEqual(form.Errors.Select(error => error.ToString())) ? string.Join(",", form.Errors.Select(error => error.Path)) : "The state disagrees.";
                }
            }
            """);

        Assert.Empty(generation.Problems);
        Assert.Equal(paths, generation.Run());
    }

    [Theory]
    [InlineData("[Form] public class Page<T, TKey> where T : class, new() where TKey : struct, IComparable<TKey> { [Required] public required T Item { get; init; } public List<TKey> Keys { get; } = []; [Rule(nameof(R))] public TKey? Key { get; set; } bool R(TKey key) => true; }", 1)]
    [InlineData("public partial class Outer<T> { protected internal partial record struct Middle { [Form] private record Inner<U>([Required] T A, U B); } }", 1)]
    [InlineData("public static partial class Outer { [Form] internal class A { public int X { get; init; } } } public partial interface IOuter { [Form] class A; }", 2)]
    [InlineData("namespace A { [Form] class Same; } namespace B { [Form] class Same; [Form] class SAME; [Form] class Same<T>; }", 4)]
    [InlineData("[Form(Name = \"Other\")] class M; class MValidator; static class Use { static object X => new OtherFormState(); }", 1)]
    [InlineData("[Form] public abstract class M { [Required] public abstract string? X { get; } }", 1)]
    [InlineData("[Form, JsonDerivedType(typeof(A), 1), JsonDerivedType(typeof(B))] public class M; public class A : M; internal class B : M { public int X { get; set; } }", 1)]
    public void Compiles(string source, int files)
    {
        var generation = Generation.Of(source);

        Assert.Empty(generation.Problems);
        Assert.Equal(files, generation.Files.Count);
    }

    [Fact]
    public void A_model_may_be_split_over_files() => Assert.Equal("A,B", Generation.Of(
        "[Form] public partial class M { [Required] public string? A { get; set; } [Required] public partial string? B { get; set; } }",
        "public partial class M { public partial string? B { get => null; set { } } }",
        "public static class Probe { public static string Run() => string.Join(',', MValidator.Validate(new M()).Errors.Select(error => error.Path)); }").Run());
}
