export default {
  experimental: {
    // A build would otherwise ask the network for newer versions.
    agentUpgrade: false,
    // Only React's development build warns of every mismatch in hydration, so the test builds that too.
    ...(process.env.NODE_ENV === 'development' && { allowDevelopmentBuild: true }),
  },
};
