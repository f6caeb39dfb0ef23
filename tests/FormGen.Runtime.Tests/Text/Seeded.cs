using CsCheck;

namespace FormGen.Runtime.Tests.Text;

internal static class Seeded
{
    /// <summary>Checks the same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> cases, Action<T> check)
    {
        var random = new PCG(1, 20_240_304);
        for (int count = 0; count < 1000; count++)
        {
            check(cases.Generate(random, null, out _));
        }
    }
}
