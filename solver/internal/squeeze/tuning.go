package squeeze

const (
	kImplied    = 1
	kWage       = 0.05
	kWageSkill  = 0.3
	kWagePow    = 1.0
	kLean       = 1
	kScan       = 6
	kReach      = 24
	kForce      = 50
	kTrim       = 0
	kWhole      = 50
	kUnder      = 0
	kPeopleScan = 24
	kRotateScan = 16
	kFire       = 60
	kScarce     = 6.0
	kWorth      = 0.1
	kPeriod     = 1000
	kTemp       = 0.1
	kFocus      = 30
	kMix0       = 35
	kMix1       = 55
	kMix2       = 61
	kMix3       = 66
	kMix4       = 69
	kMix5       = 72
	kBump       = 0.1
	kPullBump   = 0.05
	kDecay      = 0.992
	kSettled    = 2.0
	kPatience   = 60
	kRestart    = 25
	kFirst      = 40
	kTrade      = 0.15
	kMargin     = 0.12
	kVerbose    = 0
)
