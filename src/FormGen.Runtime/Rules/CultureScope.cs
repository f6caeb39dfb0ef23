using System.Globalization;

namespace FormGen.Rules;

/// <summary>Sets the thread's cultures for a call into code that reads them, such as a resx property or a user's attribute.</summary>
internal readonly ref struct CultureScope
{
    private readonly CultureInfo? _culture;
    private readonly CultureInfo? _uiCulture;

    public CultureScope(RuleContext? context)
        : this(context?.Culture, context?.UICulture ?? context?.Culture)
    {
    }

    public CultureScope(CultureInfo? culture, CultureInfo? uiCulture)
    {
        if (culture is not null && !ReferenceEquals(culture, CultureInfo.CurrentCulture))
        {
            _culture = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
        }

        if (uiCulture is not null && !ReferenceEquals(uiCulture, CultureInfo.CurrentUICulture))
        {
            _uiCulture = CultureInfo.CurrentUICulture;
            CultureInfo.CurrentUICulture = uiCulture;
        }
    }

    public void Dispose()
    {
        if (_culture is not null)
        {
            CultureInfo.CurrentCulture = _culture;
        }

        if (_uiCulture is not null)
        {
            CultureInfo.CurrentUICulture = _uiCulture;
        }
    }
}
