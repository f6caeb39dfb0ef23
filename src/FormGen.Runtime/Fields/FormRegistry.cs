using System.Collections.Concurrent;
using System.ComponentModel;

namespace FormGen.CompilerServices;

/// <summary>Makes schemas, and finds them by their model's type without reflection. Each assembly adds its forms as it loads.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FormRegistry
{
    private static readonly ConcurrentDictionary<Type, Func<FormSchema>> s_forms = new();

    internal static IEnumerable<Type> Models => s_forms.Keys;

    /// <summary>Makes a form's schema.</summary>
    /// <param name="shape">The model's shape.</param>
    /// <param name="label">What the model is called.</param>
    /// <param name="hasAsyncRules">Whether any rule is async.</param>
    /// <param name="rulesReadModel">Whether a rule reads fields that a transform or condition may change.</param>
    public static FormSchema<T> Create<T>(Shape shape, Phrase label, bool hasAsyncRules, bool rulesReadModel) =>
        new(shape, label, hasAsyncRules, rulesReadModel);

    /// <summary>Notes where the schema of a type is to be had.</summary>
    public static void Add(Type model, Func<FormSchema> schema) => s_forms[model] = schema;

    /// <summary>The shape of a form's model, for a form that holds it.</summary>
    public static Shape ShapeOf(FormSchema schema) => schema.Shape;

    internal static FormSchema? Find(Type model) => s_forms.TryGetValue(model, out var schema) ? schema() : null;

    internal static FormSchema? FindFor<T>(T value) => typeof(T).IsValueType ? Find(typeof(T)) : value is null ? null : Find(value.GetType());
}
