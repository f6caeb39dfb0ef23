using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using FormGen.Benchmarks;
using Perfolizer.Horology;

switch (args)
{
    case ["--first-of", var name]:
        FirstValidation.MeasureHere(name);
        return;
    case ["--first"]:
        FirstValidation.Report();
        return;
    case ["--growth"]:
        GrowthCauses.Report();
        return;
    case ["--generator"]:
        GeneratorCost.Report();
        return;
}

Agreement.Check();
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(6).WithIterationCount(15);
BenchmarkSwitcher.FromAssembly(typeof(Agreement).Assembly)
    .Run(args.Length == 0 ? ["--filter", "*"] : args, DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).WithArtifactsPath("artifacts/benchmarks"));
if (args.Length == 0)
{
    GrowthCauses.Report();
    FirstValidation.Report();
    GeneratorCost.Report();
}
