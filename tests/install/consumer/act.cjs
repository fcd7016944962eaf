// React 18.2 has `act` only in its test utilities.
exports.act = require('react').act ?? require('react-dom/test-utils').act

exports.until = async (isDone) => {
  for (let tries = 0; tries < 1000 && !isDone(); tries++) {
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}
