using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

// In this process, because a process of its own would have the schemas compiled again for each run.
Job inProcess = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
ManualConfig config = DefaultConfig.Instance.AddJob(inProcess).AddDiagnoser(MemoryDiagnoser.Default);
IEnumerable<Summary> summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return summaries.Any(HasFailed) ? 1 : 0;

static bool HasFailed(Summary summary) =>
    summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success);
